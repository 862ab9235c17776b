import type { CatalogFacts, Download } from '../loader/download.js'
import type { LanguageLoader } from '../loader/language-loader.js'
import type { Messages } from '../root/catalog/messages.js'
import type { ErrorHandler } from '../root/error/intl-error.js'
import { HotLoader } from './hot-loader.js'
import { mapOfNames } from './map-of-names.js'
import { retriable } from './retriable.js'

/** The loader that a built folder's `languages.js` exports. */
export interface ReadyLanguages<
  T extends Messages = Messages,
  Code extends string = string,
> extends LanguageLoader<T, Code> {
  /**
   * Reports missing and failing translations, as `LanguageMap#withErrorHandler` does.
   *
   * @example
   * languages.setErrorHandler(({ code, key, language }) => log(code, key, language))
   */
  setErrorHandler(handler: ErrorHandler | undefined): void
}

type Catalog = CatalogFacts & Pick<Download, 'code' | 'namespace' | 'load'>

/** The part of a bundler's `module.hot` or `import.meta.hot` that carries a value to the module's next version. */
interface Hot {
  data?: Kept
  dispose(callback: (data?: Kept) => void): void
}

interface Kept {
  intlStateLanguages?: ReadyLoader
}

class ReadyLoader extends HotLoader implements ReadyLanguages {
  setErrorHandler(handler: ErrorHandler | undefined): void {
    for (const [namespace, map] of this.maps) this.maps.set(namespace, map.withErrorHandler(handler))
    this.notify(true)
  }
}

function createLoader(names: Record<string, string>, catalogs: Catalog[]): ReadyLoader {
  const downloads = catalogs.map((catalog) => ({ ...catalog, load: retriable(catalog.load) }))
  return new ReadyLoader(mapOfNames(names), downloads)
}

/**
 * Makes the loader of a built folder. `names` has each language's own name by its code, the default first. After a
 * hot update, it gives the loader that the app's stores already have, and moves the new text into it.
 */
export function readyLanguages(
  names: Record<string, string>,
  catalogs: Catalog[],
  hot?: Hot,
): ReadyLanguages {
  const next = createLoader(names, catalogs)
  if (!hot) return next

  // Metro has no `data`. It runs the next version right after `dispose`, so the global is gone again at once.
  const kept = hot.data ?? (globalThis as Kept)
  const earlier = kept.intlStateLanguages
  delete kept.intlStateLanguages
  hot.dispose((data = globalThis as Kept) => (data.intlStateLanguages = earlier ?? next))
  if (!earlier) return next

  next.setErrorHandler(earlier.languageMap.errorHandler)
  earlier.takeOver(next).catch(console.error)
  return earlier
}
