import { resolve } from 'node:path'
import type { Chunk, Helper } from '@intl-state/cli/internal/build'
import type { Environment } from 'vite'
import { chunkSpecifier } from './ids.js'
import { readPreloads } from './preloads.js'
import type { Project } from './project.js'

const quote = JSON.stringify

/** Code for the parts of `virtual:intl-state`, which a split build puts together in its own way. */
export interface EntryParts {
  imports: string
  /** An expression for the `Bundle` that the runtime takes. */
  bundle: string
}

function helperImport({ entry, name }: Helper, local: string, project: Project): string {
  // An app that installed from git cannot reach core's internal entries.
  const from = entry.includes('/internal/')
    ? `${project.packageName('vite')}/runtime`
    : entry.replace('@intl-state/core', project.packageName('core'))
  return `import ${name === '*' ? `* as ${local}` : `{ ${name} as ${local} }`} from ${quote(from)}\n`
}

/** `imported` has the chunks that the bundler is to make. With `isOneFile`, they are imported with the entry. */
export function entryParts(
  project: Project,
  chunks: Chunk[],
  imported = chunks,
  isOneFile = false,
): EntryParts {
  const { errorHandler, timeout } = project.options
  const imports: string[] = []
  const locals = new Map<string, string>()

  function localOf(helper: Helper): string {
    const id = `${helper.entry} ${helper.name}`
    if (!locals.has(id)) {
      locals.set(id, `helper${locals.size}`)
      imports.push(helperImport(helper, locals.get(id)!, project))
    }
    return locals.get(id)!
  }

  function loadCode(chunk: Chunk): string {
    const specifier = quote(chunkSpecifier(chunk))
    if (!isOneFile) return `() => import(${specifier})`
    const local = `chunk${imports.length}`
    imports.push(`import * as ${local} from ${specifier}\n`)
    return `async () => ${local}`
  }

  const rows = imported.map((chunk) => {
    const { code, namespace, complete, carriesGaps, helpers } = chunk
    const load = loadCode(chunk)
    return `    [${quote(code)}, ${quote(namespace)}, ${complete}, ${load}, [${helpers.map(localOf)}], ${carriesGaps}],\n`
  })
  const names = Object.fromEntries(chunks.map(({ code, name }) => [code, name]))
  const fields = [`names: ${quote(names)}`, `chunks: [\n${rows.join('')}  ]`]
  if (timeout !== undefined) fields.push(`timeout: ${Number(timeout)}`)
  if (errorHandler) {
    imports.push(`import errorHandler from ${quote(resolve(project.root, errorHandler))}\n`)
    // Read late, since that file may import the store, and so this module.
    fields.push('errorHandler: (error) => errorHandler(error)')
  }
  return { imports: imports.join(''), bundle: `{\n  ${fields.join(',\n  ')},\n}` }
}

export function entryCode(project: Project, chunks: Chunk[], environment: Environment): string {
  const config = environment.getTopLevelConfig()
  // In Vite's default format a worker is a classic script, which cannot be split into chunks.
  const isOneFile = config.isWorker && config.worker.format !== 'es'
  const { imports, bundle } = entryParts(project, chunks, chunks, isOneFile)
  const isServer = environment.config.consumer === 'server'
  const isHot = !isServer && config.command === 'serve' && config.server.hmr !== false
  const urls = isServer && config.command === 'build' ? readPreloads(chunks, config) : undefined
  return `import * as runtime from '${project.packageName('vite')}/runtime'
${imports}
const bundle = ${bundle}

export const languages = runtime.${isHot ? 'hotLanguages(bundle, import.meta.hot.data)' : 'bundledLanguages(bundle)'}
export const preloadUrls = ${urls ? `runtime.createPreloadUrls(bundle, ${quote(urls)})` : '() => []'}
${isHot ? 'import.meta.hot.accept()\nruntime.reloadAfterCrash(import.meta.hot)\n' : ''}`
}
