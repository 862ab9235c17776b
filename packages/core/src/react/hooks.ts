'use client'

import { useEffect, useSyncExternalStore } from 'react'
import type { AnyIntl, Intl, Preferences } from '../root/intl.js'
import type { Message, Messages, Translated } from '../root/messages.js'
import type { RegisteredCode, RegisteredMessages } from '../root/register.js'
import { notLoaded } from '../store/lang-selector.js'
import type { LangStatus } from '../store/lang-status.js'
import { useSource } from './source-provider.js'

type ScopeKey<T> = { [K in keyof T]: T[K] extends Message ? never : K }[keyof T] & string

/** Only a provider's `fallback` renders before there is a language. */
function present(lang: AnyIntl | undefined): never {
  if (!lang) throw notLoaded('The first language')
  return lang as never
}

/**
 * The messages in the current language. The object is a new one when its text changes, and only then.
 *
 * @example
 * const lang = useLang()
 * return <h1>{lang.welcome()}</h1>
 */
export function useLang<T extends Messages = RegisteredMessages>(): Intl<T, RegisteredCode> {
  return present(useSyncExternalStore(...useSource('useLang').lang))
}

/**
 * One group of messages. If the group is a namespace that is not loaded yet, the component suspends.
 *
 * @example
 * const settings = useScope('settings')
 * return <h2>{settings.title()}</h2>
 */
export function useScope<T extends Messages = RegisteredMessages, Key extends ScopeKey<T> = ScopeKey<T>>(
  key: Key,
): Translated<T[Key]> {
  const { namespaces, lang: external } = useSource('useScope')
  const [subscribe, getLang, getLangOnServer] = external
  const lang: AnyIntl = present(
    useSyncExternalStore(subscribe, getLang, () => {
      // React calls this to hydrate too, when a store must not change in the middle of a render.
      if (typeof document === 'undefined') namespaces?.record(key)
      return getLangOnServer()
    }),
  )
  useEffect(() => namespaces?.mount(key), [namespaces, key])
  namespaces?.require(lang, key)
  return lang[key as never]
}

/**
 * A function that switches language, loading it first if need be. Its promise tells whether the choice was
 * applied. A failed load does not reject it: `useLangStatus` has the error.
 *
 * @example
 * const updatePreference = useUpdatePreference()
 * return <button onClick={() => updatePreference('fr')}>Français</button>
 */
export function useUpdatePreference(): (preferences: Preferences) => Promise<boolean> {
  return useSource('useUpdatePreference').updatePreference
}

/**
 * How the last choice of language is going.
 *
 * @example
 * const { status, pendingLanguage, error } = useLangStatus()
 */
export function useLangStatus(): LangStatus {
  return useSyncExternalStore(...useSource('useLangStatus').status)
}
