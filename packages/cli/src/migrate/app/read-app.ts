import { resolve } from 'node:path'
import { packageName } from '../../build/package-name.js'
import { invalidFile } from '../../catalog-error.js'
import { IMPORT_WITH_EXTENSION, relativeImport } from '../../app-code/relative-import.js'
import { plainlyCalledNames } from '../../app-code/components.js'
import type { Script } from '../../app-code/edit/script.js'
import type { MigrateOptions } from '../migrate.js'
import { Catalog } from './catalog.js'
import { findInstances } from './find-exports.js'
import { findStores, STORE_MAKERS, type Store } from '../../app-code/find-stores.js'
import type { Export } from '../../app-code/edit/exports.js'
import { moduleName } from '../../app-code/edit/module-paths.js'
import { mayHoldMovedKeys } from './moved-keys.js'
import { Sources } from '../../app-code/sources.js'

/** What the rewrite of one file must know about the whole app. */
export interface App {
  sources: Sources
  /** The files that may use i18next or hold its keys, and the store's. */
  files: Script[]
  catalog: Catalog
  adapter: 'redux' | 'mobx'
  /** What the app imports core and its adapter by. */
  packages: { core: string; adapter: string }
  instances: Export[]
  /** The components that may not be given a hook. */
  plainlyCalled: Set<string>
  /** Absent unless the app exports exactly one. */
  store: Store | undefined
  importPath(importer: string, file: string): string
}

export async function readApp(options: MigrateOptions): Promise<App> {
  const sources = new Sources(options.src)
  const catalog = await Catalog.read(options)
  const instances = findInstances(await sources.where((text) => text.includes('i18next')))
  const stores = findStores(await sources.where((text) => STORE_MAKERS.some((name) => text.includes(name))))
  const adapter = options.adapter ?? stores[0]?.adapter
  if (adapter !== 'redux' && adapter !== 'mobx') {
    const fix = 'Run "intl-state init" first, or give --adapter redux or --adapter mobx.'
    throw invalidFile(options.src, 'No file here exports a language slice or a LangStore.', fix)
  }
  const [store, rival] = stores.filter((found) => found.adapter === adapter)
  const hasExtensions = [...sources.texts.values()].some((text) => IMPORT_WITH_EXTENSION.test(text))
  const folder = resolve(options.src)
  const words = ['i18next', ...STORE_MAKERS, ...instances.map(({ source }) => moduleName(source.file))]
  return {
    sources,
    files: await sources.where(
      (text) => words.some((word) => text.includes(word)) || mayHoldMovedKeys(text, catalog),
    ),
    catalog,
    adapter,
    packages: { core: packageName('core', folder), adapter: packageName(adapter, folder) },
    instances,
    plainlyCalled: plainlyCalledNames(sources.texts.values()),
    store: rival ? undefined : store,
    importPath: (importer, file) => relativeImport(importer, file, hasExtensions),
  }
}
