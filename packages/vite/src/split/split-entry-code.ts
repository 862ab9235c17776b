import type { Chunk } from '@intl-state/cli/internal/build'
import type { Environment } from 'vite'
import { entryParts } from '../entry-code.js'
import { readPreloads } from '../preloads.js'
import type { Catalogs, Project } from '../project.js'
import { splitChunks } from './pieces/piece-files.js'
import { readPieceUrls } from './pieces/piece-urls.js'

/** Stands for the `Split` in `virtual:intl-state`. `editChunk` replaces it once the bundler has made the chunks. */
export const SPLIT_MARK = '__INTL_STATE_SPLIT__'

/** The functions that make an ICU message. `patternMessage` can do all that the smaller `datelessMessage` can. */
const ICU_HELPERS = ['patternMessage', 'datelessMessage']

/** Only a page's production build is split. */
export function isSplit({ options }: Project, { config }: Pick<Environment, 'config'>): boolean {
  const isPage = config.consumer === 'client' && !config.isWorker && !config.build.lib
  return !!options.split && config.command === 'build' && isPage
}

function pageExports(chunks: Chunk[], imported: Chunk[]): string {
  const helper = ICU_HELPERS.find((used) =>
    chunks.some(({ helpers }) => helpers.some(({ name }) => name === used)),
  )
  const extras: string[] = []
  if (helper) extras.push(`patternMessage: runtime.${helper}`)
  if (imported.length) extras.push('downloads: runtime.chunkDownloads(bundle)')
  return `export const languages = new runtime.SplitLoader(bundle, ${SPLIT_MARK}, { ${extras.join(', ')} })
export const preloadUrls = () => []`
}

/** A server keeps whole catalogs, and names the pieces of the page's build. */
function serverExports(chunks: Chunk[], environment: Environment): string {
  const config = environment.getTopLevelConfig()
  const urls = [readPreloads(chunks, config), readPieceUrls(chunks, config)].map((all) => JSON.stringify(all))
  return `export const languages = runtime.bundledLanguages(bundle)
export const preloadUrls = runtime.createSplitPreloadUrls(bundle, ${urls})`
}

/** The code of `virtual:intl-state`, if splitting changes it. */
export function splitEntryCode(
  project: Project,
  catalogs: Catalogs,
  environment: Environment,
): string | undefined {
  const { consumer, command } = environment.config
  const isServer = project.options.split && consumer === 'server' && command === 'build'
  if (!isServer && !isSplit(project, environment)) return undefined
  if (!splitChunks(catalogs).length) return undefined
  const { chunks } = catalogs
  // The bundler need not make chunks of these. Each has a file among its pieces that holds the whole language.
  const split = isServer ? [] : splitChunks(catalogs)
  const imported = chunks.filter((chunk) => !split.includes(chunk))
  const { imports, bundle } = entryParts(project, chunks, imported)
  return `import * as runtime from '${project.packageName('vite')}/runtime'
${imports}
const bundle = ${bundle}

${isServer ? serverExports(chunks, environment) : pageExports(chunks, imported)}
`
}
