import { fallbackChain } from '../root/match/fallback-chain.js'
import type { LanguageMap } from '../root/catalog/language-map.js'
import type { Messages, PartialMessages, SomeMessages } from '../root/catalog/messages.js'
import type { Download } from './download.js'
import type { LanguageLoader } from './language-loader.js'
import { Loader } from './loader.js'

type Exported<T> = { messages: T } | { default: T }

/** A language whose messages arrive later. */
export interface LazyLanguage<T> {
  /** Its own name, known before it is loaded. */
  name: string
  /** It has every message, so the languages behind it in a chain are not loaded. */
  complete?: boolean
  /** Gives the catalog, or a module that exports it as `messages` or by default. */
  load(): Promise<Exported<PartialMessages<T>> | PartialMessages<T>>
}

/** For each namespace, what loads it in the default language and in any of the others. */
type LazyNamespaces<Namespaces> = {
  [Name in keyof Namespaces]: { default: () => Promise<Exported<Namespaces[Name]>> } & {
    [code: string]: () => Promise<Exported<SomeMessages<NoInfer<Namespaces[Name]>>>>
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
  const download = (spelling: string, namespace: string, load: Download['load']): Download => ({
    code: fallbackChain(map, spelling, false)[0] ?? ((spelling === 'default' && map.default) || spelling),
    namespace,
    load,
  })
  const downloads = [
    ...lazy.map(([code, language]) => ({
      ...download(code, '', () => language.load()),
      complete: language.complete,
    })),
    ...Object.entries(namespaces).flatMap(([namespace, loads]) =>
      Object.entries<Download['load']>(loads).map(([code, load]) => download(code, namespace, load)),
    ),
  ]
  return new Loader(map as LanguageMap, downloads, timeout)
}
