import type { Chunk } from '@intl-state/cli/internal/build'
import type { Environment } from 'vite'
import { entryParts } from '../entry-code.js'
import type { Project } from '../project.js'

/** Stands for the `Split` in `virtual:intl-state`, which is known only once the chunks are. */
export const SPLIT_MARK = '__INTL_STATE_SPLIT__'

/** Only a page's production build is split. */
export function isSplit({ options }: Project, { config }: Pick<Environment, 'config'>): boolean {
  const isPage = config.consumer === 'client' && !config.isWorker && !config.build.lib
  return !!options.split && config.command === 'build' && isPage
}

/** The code of `virtual:intl-state`, if this build is split. */
export function splitEntryCode(project: Project, chunks: Chunk[], environment: Environment): string | undefined {
  if (!isSplit(project, environment)) return undefined
  const { imports, bundle } = entryParts(project, chunks)
  const hasIcu = chunks.some(({ helpers }) => helpers.some(({ name }) => name === 'patternMessage'))
  return `import * as runtime from '${project.packageName('vite')}/runtime'
${imports}
const bundle = ${bundle}

export const languages = runtime.splitLanguages(bundle, ${SPLIT_MARK}${hasIcu ? ', runtime.patternMessage' : ''})
export const preloadUrls = () => []
`
}
