'use client'

import { useInsertionEffect, useSyncExternalStore } from 'react'
import type { Intl, Preferences } from '../root/lang/intl.js'
import type { Message, Messages, Translated } from '../root/catalog/messages.js'
import type { RegisteredCode, RegisteredMessages } from '../root/catalog/register.js'
import type { LangStatus } from '../store/lang-status.js'
import { present } from '../store/selectors.js'
import { useLangContext } from './lang-context.js'
import { suspend } from './suspend.js'

type ScopeKey<T> = { [K in keyof T]: T[K] extends Message ? never : K }[keyof T] & string

/**
 * The messages in the current language. The object is a new one when its text changes, and only then.
 *
 * @example
 * const lang = useLang()
 * return <h1>{lang.welcome()}</h1>
 */
export function useLang<T extends Messages = RegisteredMessages>(): Intl<T, RegisteredCode> {
  const { subscribe, getLang, getServerLang } = useLangContext('useLang')
  return present(useSyncExternalStore(subscribe, getLang, getServerLang)) as Intl<T, RegisteredCode>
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
  const { subscribe, getLang, getServerLang, switcher } = useLangContext('useScope')
  const lang = present(
    useSyncExternalStore(subscribe, getLang, () => {
      // React calls this to hydrate too, when a store must not change in the middle of a render.
      if (typeof document === 'undefined') switcher?.record([key])
      return getServerLang()
    }),
  )
  // The one kind of effect that stays while an `<Activity>` hides its component, which will need the text.
  useInsertionEffect(() => switcher?.mount(key), [switcher, key])
  if (switcher) suspend(switcher.selectors.languages, lang.$preferences, [key])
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
  return useLangContext('useUpdatePreference').updatePreference
}

/**
 * How the last choice of language is going.
 *
 * @example
 * const { status, pendingLanguage, error } = useLangStatus()
 */
export function useLangStatus(): LangStatus {
  const { subscribe, getStatus, getServerStatus } = useLangContext('useLangStatus')
  return useSyncExternalStore(subscribe, getStatus, getServerStatus)
}
