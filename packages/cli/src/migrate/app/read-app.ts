import { resolve } from 'node:path'
import { plainlyCalledNames } from '../../app-code/components.js'
import { IMPORT_WITH_EXTENSION, relativeImport } from '../../app-code/relative-import.js'
import { findStores, STORE_MAKERS, type Store } from '../../app-code/find-stores.js'
import { Sources } from '../../app-code/sources.js'
import { packageName } from '../../build/package-name.js'
import { invalidFile } from '../../catalog-error.js'
import type { MigrateOptions } from '../migrate.js'
import { ImportGraph } from './import-graph.js'
import { parseAnnotated } from './parse-annotated.js'

const IMPORT_WITHOUT_EXTENSION = /from ['"]\.\.?(\/[^'"]*)?\/[^'"./]+['"]/

/** What the rewrite of one file must know about the whole app, whichever library it moves from. */
export interface App {
  sources: Sources
  graph: ImportGraph
  adapter: 'redux' | 'mobx'
  /** What the app imports core and its adapter by. */
  packages: { core: string; adapter: string }
  /** The components that may not be given a hook. */
  plainlyCalled: Set<string>
  /** Absent unless the app exports exactly one. */
  store: Store | undefined
  importPath(importer: string, file: string): string
}

/** If one import does without an extension, the bundler takes that form. It may not take `.js` for a `.ts` file. */
function needsExtensions(texts: string[]): boolean {
  if (texts.some((text) => IMPORT_WITHOUT_EXTENSION.test(text))) return false
  return texts.some((text) => IMPORT_WITH_EXTENSION.test(text))
}

export async function readApp(options: MigrateOptions): Promise<App> {
  const sources = new Sources(options.src, parseAnnotated)
  const stores = findStores(await sources.where((text) => STORE_MAKERS.some((name) => text.includes(name))))
  const adapter = options.adapter ?? stores[0]?.adapter
  if (adapter !== 'redux' && adapter !== 'mobx') {
    const fix = 'Run "intl-state init" first, or give --adapter redux or --adapter mobx.'
    throw invalidFile(options.src, 'No file here exports a language slice or a LangStore.', fix)
  }
  const [store, rival] = stores.filter((found) => found.adapter === adapter)
  const hasExtensions = needsExtensions([...sources.texts.values()])
  const folder = resolve(options.src)
  return {
    sources,
    graph: new ImportGraph(sources.root, sources.texts),
    adapter,
    packages: { core: packageName('core', folder), adapter: packageName(adapter, folder) },
    plainlyCalled: plainlyCalledNames(sources.texts.values()),
    store: rival ? undefined : store,
    importPath: (importer, file) => relativeImport(importer, file, hasExtensions),
  }
}
