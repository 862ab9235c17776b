import { checkCatalog } from './check-catalog.js'
import { createError } from '../error/create-error.js'
import type { ErrorHandler } from '../error/intl-error.js'
import { normalizeCode } from '../match/language-code.js'
import { createMemo, MEMO, type Memo } from './memo.js'
import { mergeMessages } from './merge-messages.js'
import type { Message, MessageGroup, Messages, PartialMessages, SomeMessages } from './messages.js'
import { serializeMessages } from './serialize-messages.js'

/**
 * Every language by its code. The default's own code, if it has one, holds the word `'default'`.
 *
 * @example
 * const definition: LanguageMapDefinition<typeof en> = { default: en, en: 'default', fr }
 */
export type LanguageMapDefinition<T extends Messages, Code extends string = string> = { default: T } & {
  [K in Code]: NoInfer<PartialMessages<T> | T> | 'default'
}

type Leaf = Message | readonly unknown[]

/** Some of `T`'s messages, and any others. */
type Additions<T> = {
  [K in keyof T]?: T[K] extends Leaf ? SomeMessages<T>[K] : Additions<T[K]>
} & MessageGroup

/** The keys of `Added` that `T` lacks, at any depth. */
type NewKeys<T, Added> = Added extends object
  ? {
      [
        K in keyof Added as K extends keyof T
          ? T[K] extends Leaf
            ? never
            : keyof NewKeys<T[K], NonNullable<Added[K]>> extends never
              ? never
              : K
          : K
      ]-?: K extends keyof T ? NewKeys<T[K], NonNullable<Added[K]>> : Added[K]
    }
  : never
type Intersection<U> = (U extends unknown ? (u: U) => void : never) extends (i: infer I) => void ? I : never
type Grown<T, New> = keyof New extends never ? T : T & New

const DEFAULT = 'default'

/** Names the method with which a loader takes in a catalog. */
export const WITH_CATALOG: unique symbol = /* @__PURE__ */ Symbol()

/** Names the method that gives the default's text which came with a language, for the messages that it lacks. */
export const GAPS: unique symbol = /* @__PURE__ */ Symbol()

/**
 * An app's languages, by code. It never changes, so every request can share one.
 *
 * @example
 * const languageMap = new LanguageMap(en, 'en').merge({ fr, fr_ca })
 */
export class LanguageMap<T extends Messages = Messages, Code extends string = string> {
  /** Both by normalized code. The default's catalog is under `default`, whatever its code. */
  #catalogs = new Map<string, Messages>()
  #codes = new Map<string, string>()
  /** By declared code. */
  #gaps = new Map<string | undefined, MessageGroup | undefined>()
  #defaultCode: string | undefined
  #onError: ErrorHandler | undefined
  #memo = createMemo()

  constructor(messages: T, code?: Code)
  constructor(definition: LanguageMapDefinition<T, Code>)
  constructor(source: Record<string, unknown>, code?: string) {
    const definition =
      '$' in source ? { default: source, [code ?? DEFAULT]: code ? DEFAULT : source } : source
    this.#add(DEFAULT, definition.default)
    for (const [code, messages] of Object.entries(definition)) {
      if (code === DEFAULT) continue
      if (messages !== DEFAULT) this.#add(code, messages)
      else if (this.#defaultCode) {
        throw createError('INVALID_CATALOG', { language: code }, this.#defaultCode)
      } else this.#codes.set(normalizeCode(code), (this.#defaultCode = code))
    }
    // Sealed objects are left alone by Vue's proxies, through which private fields cannot be read. Not frozen:
    // React Native's Babel preset makes properties of those fields, and writes to them would be lost.
    Object.seal(this)
  }

  /** The codes as they were declared, in a new array. */
  get availables(): Exclude<Code, 'default'>[] {
    return [...this.#codes.values()] as Exclude<Code, 'default'>[]
  }

  /** The default language's code, if it has one. */
  get default(): Exclude<Code, 'default'> | undefined {
    return this.#defaultCode as Exclude<Code, 'default'> | undefined
  }

  /** The handler given to `withErrorHandler`. */
  get errorHandler(): ErrorHandler | undefined {
    return this.#onError
  }

  /** Whether the map has this code, whatever its case and separators. */
  contains(code: string): boolean {
    return this.#codes.has(normalizeCode(code))
  }

  /**
   * One language's own catalog; the default's for no code or an unknown one.
   *
   * @example
   * languageMap.messages('fr').$ // 'Français'
   */
  messages(): T
  messages(code: string | undefined): PartialMessages<T>
  messages(code = DEFAULT): unknown {
    return this.#catalogs.get(normalizeCode(code)) ?? this.#catalogs.get(DEFAULT)
  }

  /**
   * A new map with more languages, other wording or more keys. A key that the default language lacks is
   * copied into it.
   *
   * @example
   * languageMap.merge({ eo, fr: { welcome: 'Salut !' } })
   */
  merge<Added extends Record<string, Additions<T>>>(
    languages: Added,
  ): LanguageMap<Grown<T, Intersection<NewKeys<T, Added[keyof Added]>>>, Code | (keyof Added & string)> {
    const map = this.withErrorHandler(this.#onError)
    for (const [code, messages] of Object.entries(languages)) {
      map.#add(code, messages)
      map.#catalogs.set(DEFAULT, mergeMessages(map.messages(), messages, code, true))
    }
    return map as never
  }

  /**
   * A new map that reports missing and failing translations. With a handler, a plain function that throws
   * falls back too, which costs each call of a translated one a `try`.
   *
   * @example
   * languageMap.withErrorHandler(({ code, key, language }) => log(code, key, language))
   */
  withErrorHandler(handler: ErrorHandler | undefined): LanguageMap<T, Code> {
    const map = new LanguageMap<T, Code>({ $: '' } as T)
    map.#catalogs = new Map(this.#catalogs)
    map.#codes = new Map(this.#codes)
    map.#gaps = new Map(this.#gaps)
    map.#defaultCode = this.#defaultCode
    map.#onError = handler
    return map
  }

  /**
   * A JavaScript expression for this map's definition, safe inside `<script>`. Languages not named keep
   * only their name. A function that closes over anything cannot travel so: use `intl-state build`.
   *
   * @example
   * `<script>window.languages = ${languageMap.toString(['fr'])}</script>`
   */
  toString(codes: readonly string[] = this.availables): string {
    const whole = codes.map(normalizeCode)
    const definition: Record<string, unknown> = { default: this.messages() }
    for (const [id, code] of this.#codes) {
      const messages = this.#catalogs.get(id)
      definition[code] = messages ? (whole.includes(id) ? messages : { $: messages.$ }) : DEFAULT
    }
    return serializeMessages(definition)
  }

  get [MEMO](): Memo {
    return this.#memo
  }

  [GAPS](code: string | undefined): MessageGroup | undefined {
    return this.#gaps.get(code)
  }

  /** A new map in which a known code has this very catalog. Nothing is copied, whatever its size. */
  [WITH_CATALOG](code: string, catalog: Messages, gaps?: MessageGroup): LanguageMap<T, Code> {
    const map = this.withErrorHandler(this.#onError)
    map.#set(code, catalog)
    map.#gaps.set(code, gaps)
    // The default's own catalog takes the place of all that stood in for it.
    if (code === this.#defaultCode) map.#gaps.clear()
    map.#memo = createMemo(this.#memo)
    return map
  }

  #idOf(code: string): string {
    const id = normalizeCode(code)
    return this.#codes.get(id) === (this.#defaultCode ?? DEFAULT) ? DEFAULT : id
  }

  #add(code: string, messages: unknown): void {
    this.#set(code, mergeMessages(this.#catalogs.get(this.#idOf(code)), messages ?? {}, code))
  }

  #set(code: string, catalog: Messages): void {
    checkCatalog(catalog, code)
    const id = this.#idOf(code)
    this.#catalogs.set(id, catalog)
    if (id !== DEFAULT && !this.#codes.has(id)) this.#codes.set(id, code)
  }
}
