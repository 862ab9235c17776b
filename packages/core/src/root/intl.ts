import type { Formats } from './bindable.js'
import { boundedCache, type Cache } from './bounded-cache.js'
import { fallbackChain, type Preferences } from './fallback-chain.js'
import { findMessage } from './find-message.js'
import { IntlError } from './intl-error.js'
import { directionOf, toLocale } from './language-code.js'
import { LanguageMap } from './language-map.js'
import type { Messages, Translated } from './messages.js'
import type { RegisteredMessages } from './register.js'
import { resolveMessages } from './resolve-messages.js'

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

const tableCaches = new WeakMap<LanguageMap, Cache<object>>()

/** The prototype of every `Intl` with this chain and these formats: the messages, resolved once. */
function tableFor(map: LanguageMap, preferences: Preferences, options: IntlOptions): object {
  const { createGenerics, timeZone, region } = options
  const chain = fallbackChain(map, preferences, createGenerics)
  let tables = tableCaches.get(map)
  if (!tables) tableCaches.set(map, (tables = boundedCache(128)))

  return tables(timeZone || region ? `${chain} ${timeZone} ${region}` : chain.join(), () => {
    const languages = [...new Set([...chain, map.default])]
    const locale = toLocale(languages[0])
    const messages = resolveMessages(
      languages.map((language) => [
        { language, context: { locale: `${toLocale(language)}`, timeZone, region } },
        map.messages(language),
      ]),
      map.errorHandler,
    )
    return Object.defineProperties(Object.setPrototypeOf(messages, Lang.prototype), {
      $languageMap: { value: map },
      $preferences: { value: Object.freeze(chain) },
      $locale: { value: `${locale}` },
      $dir: { value: directionOf(locale) },
      $timeZone: { value: timeZone },
      $region: { value: region },
    })
  })
}

class Lang {
  constructor(
    source: LanguageMap | AnyIntl,
    preferences: Preferences = [],
    options: boolean | IntlOptions = {},
  ) {
    if (typeof options === 'boolean') options = { createGenerics: options }
    return Object.create(
      source instanceof LanguageMap
        ? tableFor(source, preferences, options)
        : tableFor(source.$languageMap, preferences, {
            timeZone: source.$timeZone,
            region: source.$region,
            ...options,
          }),
    )
  }

  $changePreferences(this: AnyIntl, preferences: Preferences, createGenerics = true): AnyIntl {
    return Object.setPrototypeOf(this, Object.getPrototypeOf(new Lang(this, preferences, createGenerics)))
  }

  $getMessageFunction(key: string): unknown {
    const message = findMessage(this, key)
    if (!message) throw new IntlError('UNKNOWN_KEY', `There is no message "${key}".`, { key })
    return message
  }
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
