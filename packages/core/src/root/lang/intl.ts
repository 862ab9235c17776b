import type { Formats } from '../catalog/bindable.js'
import { createError } from '../error/create-error.js'
import { fallbackChain, type Preferences } from '../match/fallback-chain.js'
import { LanguageMap } from '../catalog/language-map.js'
import { createLang, VISITOR } from './create-lang.js'
import type { Messages, Translated } from '../catalog/messages.js'
import type { RegisteredMessages } from '../catalog/register.js'
import { validFormats } from './valid-formats.js'
import type { Visitor } from './visitor.js'

export type { Preferences }

/** The third argument of `new Intl`. A boolean stands for `createGenerics`. */
export interface IntlOptions extends Formats {
  /** Whether `fr-CA` also brings `fr` and other near matches. On by default. */
  createGenerics?: boolean
}

export interface IntlMembers<T extends Messages, Code extends string> {
  /** The fallback chain: the map's codes that serve the preferences, in order. */
  readonly $preferences: readonly Exclude<Code, 'default'>[]
  readonly $languageMap: LanguageMap<T, Code>
  /** A BCP 47 tag, for `<html lang>`. */
  readonly $locale: string
  /** For `<html dir>`. */
  readonly $dir: 'ltr' | 'rtl'
  readonly $timeZone: string | undefined
  readonly $region: string | undefined
  /** Changes this object's language, and no other's. */
  $changePreferences(preferences: Preferences, createGenerics?: boolean): this
  /** The function that a key resolves to. */
  $getMessageFunction<K extends keyof T>(key: K): Translated<T>[K]
}

/** The messages in one visitor's language. With no type arguments, the messages of `Register`. */
export type Intl<T extends Messages = RegisteredMessages, Code extends string = string> = Translated<T> &
  IntlMembers<T, Code>

/** An `Intl` whose messages are not known. */
export type AnyIntl = IntlMembers<Messages, string>

class Lang {
  declare readonly [VISITOR]: Visitor

  constructor(
    source: LanguageMap | AnyIntl,
    preferences: Preferences = [],
    options: boolean | IntlOptions = {},
  ) {
    if (typeof options === 'boolean') options = { createGenerics: options }
    const map = source instanceof LanguageMap ? source : source.$languageMap
    const before = { timeZone: (source as AnyIntl).$timeZone, region: (source as AnyIntl).$region }
    const formats = validFormats(map, options, before)
    return createIntl(map, fallbackChain(map, preferences, options.createGenerics), formats) as never
  }

  get $preferences(): readonly string[] {
    return this[VISITOR].chain
  }

  get $languageMap(): LanguageMap {
    return this[VISITOR].map
  }

  get $locale(): string {
    return this[VISITOR].language.locale
  }

  get $dir(): string {
    return this[VISITOR].language.dir
  }

  get $timeZone(): string | undefined {
    return this[VISITOR].formats.timeZone
  }

  get $region(): string | undefined {
    return this[VISITOR].formats.region
  }

  $changePreferences(this: AnyIntl, preferences: Preferences, createGenerics = true): AnyIntl {
    return Object.setPrototypeOf(this, Object.getPrototypeOf(new Lang(this, preferences, createGenerics)))
  }

  $getMessageFunction(this: Record<string, unknown>, key: string): unknown {
    const message = this[key]
    // Every object inherits functions, such as `toString`, that are no messages.
    if (typeof message === 'function' && message !== Lang.prototype[key as never]) return message
    throw createError('UNKNOWN_KEY', { key })
  }
}

/** An `Intl` for a chain that is matched and formats that are valid. */
export function createIntl(map: LanguageMap, chain: string[], formats: Formats): AnyIntl {
  return createLang(map, chain, formats, Lang.prototype) as AnyIntl
}

/**
 * Translates into the first of the preferences that has each message, and then the default language.
 *
 * @example
 * const lang = new Intl(languageMap, ['fr-CA'], { timeZone: 'America/Toronto' })
 * lang.hello('Ann') // 'Bonjour Ann !'
 */
export const Intl = Lang as unknown as new <T extends Messages, Code extends string = string>(
  source: LanguageMap<T, Code> | { readonly $languageMap: LanguageMap<T, Code> },
  preferences?: Preferences,
  options?: boolean | IntlOptions,
) => Intl<T, Code>
