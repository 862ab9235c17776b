import { fallbackChain } from '../root/match/fallback-chain.js'
import type { LanguageMap } from '../root/catalog/language-map.js'
import type { Messages, PartialMessages, SomeMessages } from '../root/catalog/messages.js'
import type { CatalogFacts, Download } from './download.js'
import type { LanguageLoader } from './language-loader.js'
import { Loader } from './loader.js'

type Exported<T> = { messages: T } | { default: T }
type Source = CatalogFacts & Pick<Download, 'load'>

/** A language whose messages arrive later. */
export interface LazyLanguage<T> extends CatalogFacts {
  /** The language's own name, which is known before it is loaded. */
  name: string
  /** Gives the catalog, or a module that exports it as `messages` or by default. */
  load(): Promise<Exported<PartialMessages<T>> | PartialMessages<T>>
}

/** A function that loads a namespace's catalog, alone or with what is known of that catalog. */
type LazyNamespace<T> = (() => Promise<Exported<T>>) | (CatalogFacts & { load(): Promise<Exported<T>> })

/** For each namespace, what loads it in the default language and in any of the others. */
type LazyNamespaces<Namespaces> = {
  [Name in keyof Namespaces]: { default: LazyNamespace<Namespaces[Name]> } & {
    [code: string]: LazyNamespace<SomeMessages<NoInfer<Namespaces[Name]>>>
  }
}

/**
 * Adds languages that load on demand, through a bundler's `import()` or any other asynchronous source.
 * `timeout` is in milliseconds, 10,000 by default.
 *
 * @example
 * lazyLanguages(new LanguageMap(en, 'en'), { fr: { name: 'Français', load: () => import('./fr') } }, {
 *   namespaces: { settings: { default: () => import('./en/settings'), fr: () => import('./fr/settings') } },
 * })
 */
export function lazyLanguages<
  T extends Messages,
  Code extends string,
  Lazy extends string,
  Namespaces = unknown,
>(
  languageMap: LanguageMap<T, Code>,
  languages: Record<Lazy, LazyLanguage<NoInfer<T>>>,
  options?: { namespaces?: LazyNamespaces<Namespaces>; timeout?: number },
): LanguageLoader<T & Namespaces, Code | Lazy>
export function lazyLanguages(
  languageMap: LanguageMap,
  languages: Record<string, LazyLanguage<Messages>>,
  { namespaces = {}, timeout }: { namespaces?: object; timeout?: number } = {},
): LanguageLoader {
  const lazy = Object.entries(languages)
  const map = languageMap.merge(
    Object.fromEntries(lazy.map(([code, { name }]) => [code, { $: name } as never])),
  )
  const download = (spelling: string, namespace: string, source: Source): Download => ({
    code: fallbackChain(map, spelling, false)[0] ?? ((spelling === 'default' && map.default) || spelling),
    namespace,
    complete: source.complete,
    carriesGaps: source.carriesGaps,
    load: () => source.load(),
  })
  const downloads = [
    ...lazy.map(([code, language]) => download(code, '', language)),
    ...Object.entries(namespaces).flatMap(([namespace, loads]) =>
      Object.entries<Source | Source['load']>(loads).map(([code, source]) =>
        download(code, namespace, typeof source === 'function' ? { load: source } : source),
      ),
    ),
  ]
  return new Loader(map as LanguageMap, downloads, timeout)
}
