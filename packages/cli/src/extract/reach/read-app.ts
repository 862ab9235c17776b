import { plainlyCalledNames } from '../../app-code/components.js'
import { findStores, STORE_MAKERS, type Store } from '../../app-code/find-stores.js'
import { IMPORT_WITH_EXTENSION, relativeImport } from '../../app-code/relative-import.js'
import { packageName } from '../../build/package-name.js'
import { invalidFile } from '../../catalog-error.js'
import { adapterOf, type Adapter } from '../../init/inspect-app.js'
import type { Chosen } from '../choose-files.js'
import { ModuleFinder } from './module-finder.js'
import { readNextApp, type NextApp } from './next-app.js'
import { componentsOutsideProvider } from './outside-provider.js'

/** What the rewrite of one file must know about the whole app. */
export interface App {
  /** What the app imports core and its adapter by. */
  packages: { core: string; adapter: string }
  /** Absent unless the app exports exactly one, and has one language at a time. */
  store: Store | undefined
  /** The store's file and those that it loads. They cannot import the store without a cycle. */
  loadedByStore: Set<string>
  next: NextApp | undefined
  plainlyCalled: Set<string>
  /** The names of the classes that some class extends. */
  extended: Set<string>
  /** By file, the exports or local names of the components that have no provider above them. */
  outsideProvider: Map<string, Set<string>>
  importPath(importer: string, file: string): string
}

export async function readApp({ root, packages, sources }: Chosen, given?: Adapter): Promise<App> {
  const stores = findStores(await sources.where((text) => STORE_MAKERS.some((name) => text.includes(name))))
  const adapter = given ?? stores[0]?.adapter ?? adapterOf({ packages })
  if (!adapter) {
    const fix = 'Run "intl-state init" first, or give --adapter redux or --adapter mobx.'
    throw invalidFile(root, 'Nothing here says whether the app uses Redux or MobX.', fix)
  }
  const texts = [...sources.texts.values()]
  const modules = new ModuleFinder(sources.texts)
  const next = packages.has('next') ? readNextApp(sources, modules) : undefined
  const hasExtensions = texts.some((text) => IMPORT_WITH_EXTENSION.test(text))
  const [store, rival] = stores.filter((found) => found.adapter === adapter)
  const extended = texts.flatMap((text) => [...text.matchAll(/\bclass\s[^{;]{0,200}?\bextends\s+(\w+)/g)])
  return {
    packages: { core: packageName('core', root), adapter: packageName(adapter, root) },
    store: rival || next ? undefined : store,
    loadedByStore: modules.reachedFrom(store ? [store.source.file] : []),
    next,
    plainlyCalled: plainlyCalledNames(texts),
    extended: new Set(extended.map(([, name]) => name!)),
    outsideProvider: await componentsOutsideProvider(sources, modules),
    importPath: (importer, file) => relativeImport(importer, file, hasExtensions),
  }
}
