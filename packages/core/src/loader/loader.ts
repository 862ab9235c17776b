import { fallbackChain, type Preferences } from '../root/fallback-chain.js'
import { IntlError } from '../root/intl-error.js'
import { LanguageMap } from '../root/language-map.js'
import type { MessageGroup, Messages } from '../root/messages.js'
import { loadSource, type Source } from './source.js'

/** A language map that grows. It knows every code and name from the start. */
export interface LanguageLoader<T extends Messages = Messages, Code extends string = string> {
  /** The languages as they stand. One that is not loaded yet has only its name. */
  readonly languageMap: LanguageMap<T, Code>
  /** Whether this language's own catalog is here. */
  isLoaded(code: string): boolean
  /**
   * Gets what the preferences still lack, without switching to them. Rejects with `LOAD_FAILED`.
   *
   * @example
   * await languages.load('fr', 'settings')
   */
  load(preferences: Preferences, ...namespaces: string[]): Promise<void>
  /**
   * Puts other messages in place of a language's, or of one of its namespaces. Stores show them at once.
   *
   * @example
   * import.meta.hot?.accept('./fr', (module) => languages.replace('fr', module.messages))
   */
  replace(code: string, messages: object, namespace?: string): void
  /** Calls `listener` after each catalog that arrives or is replaced. Returns what stops it. */
  subscribe(listener: () => void): () => void
}

export class Loader implements LanguageLoader {
  /** Counts the catalogs that arrived or were replaced. */
  version = 0
  /** Counts replacements, which alone change the text of a chain that was already loaded. */
  replacements = 0
  /** The namespaces of mounted components, once for each. Effects fill it, so never on a server. */
  readonly mounted: string[] = []
  /** A map for each namespace, whose catalogs hold only that key. The languages' own are under `''`. */
  readonly maps = new Map<string, LanguageMap>()

  readonly #sources = new Map<string, Source>()
  readonly #listeners = new Set<() => void>()
  readonly #timeout: number | undefined

  constructor(map: LanguageMap, sources: Source[] = [], timeout?: number) {
    this.maps.set('', map)
    for (const source of sources) {
      this.#sources.set(`${source.code} ${source.namespace}`, source)
      if (!this.maps.has(source.namespace))
        this.maps.set(
          source.namespace,
          rebuild(map, (code) => ({ $: code })),
        )
    }
    this.#timeout = timeout
  }

  get languageMap(): LanguageMap {
    return this.maps.get('')!
  }

  isLoaded(code: string): boolean {
    const declared = this.#declared(code)
    return !!declared && (this.#sources.get(`${declared} `)?.loaded ?? !this.#sources.has(`${declared} `))
  }

  load(preferences: Preferences, ...namespaces: string[]): Promise<void> {
    return this.loadChain(this.chain(preferences), [...namespaces, ...this.mounted])
  }

  replace(code: string, messages: object, namespace = ''): void {
    const declared = this.#declared(code) ?? (code === 'default' && (this.languageMap.default ?? code))
    if (!declared)
      throw new IntlError('INVALID_CATALOG', `There is no "${code}" to replace.`, { language: code })
    this.replacements++
    this.#put(declared, namespace, messages as MessageGroup)
  }

  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener)
    return () => this.#listeners.delete(listener)
  }

  chain(preferences: Preferences): string[] {
    return fallbackChain(this.languageMap, preferences)
  }

  /** What a chain still needs. A name that is no namespace needs nothing. */
  missing(chain: readonly string[], namespaces: readonly string[] = []): Source[] {
    const missing: Source[] = []
    const last = this.languageMap.default ?? 'default'
    for (const namespace of this.#sources.size ? new Set(['', ...namespaces]) : []) {
      for (const code of [...chain, last]) {
        const source = this.#sources.get(`${code} ${namespace}`)
        if (source && !source.loaded) missing.push(source)
        if (source?.complete || code === last) break
      }
    }
    return missing
  }

  async loadChain(chain: readonly string[], namespaces: readonly string[]): Promise<void> {
    // More than one round only when a module turns out less complete than the manifest said.
    for (let missing; (missing = this.missing(chain, namespaces)).length;) {
      await Promise.all(missing.map((source) => this.#request(source)))
    }
  }

  #request(source: Source): Promise<void> {
    return (source.request ??= loadSource(
      source,
      // A replacement that came during the request is newer than its answer.
      (catalog) => source.loaded || this.#put(source.code, source.namespace, catalog),
      this.#timeout,
      // Forget a failed request, or every later attempt would replay its rejection.
    ).finally(() => (source.request = undefined)))
  }

  #declared(code: string): string | undefined {
    return fallbackChain(this.languageMap, code, false)[0]
  }

  #put(code: string, namespace: string, messages: MessageGroup): void {
    const map = this.maps.get(namespace) ?? this.languageMap
    const catalog = (namespace ? { $: code, [namespace]: messages } : messages) as Messages
    this.maps.set(
      namespace,
      rebuild(map, (other) => (other === code ? catalog : (map.messages(other) as Messages))),
    )
    const source = this.#sources.get(`${code} ${namespace}`)
    if (source) source.loaded = true
    this.version++
    for (const listener of [...this.#listeners]) listener()
  }
}

/** A map with the same codes and handler, and other catalogs. */
function rebuild(map: LanguageMap, catalogOf: (code: string) => Messages): LanguageMap {
  const catalogs = map.availables.map((code) => [code, code === map.default ? 'default' : catalogOf(code)])
  return new LanguageMap({
    ...Object.fromEntries(catalogs),
    default: catalogOf(map.default ?? 'default'),
  }).withErrorHandler(map.errorHandler)
}
