import type { Preferences } from './fallback-chain.js'
import { findMessage } from './find-message.js'
import { IntlError } from './intl-error.js'
import { LanguageMap } from './language-map.js'
import { tableFinder, type IntlOptions } from './message-table.js'
import type { Messages, Translated } from './messages.js'
import type { RegisteredMessages } from './register.js'

export type { IntlOptions, Preferences }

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

const tableFor = /* @__PURE__ */ tableFinder(Lang.prototype)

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
