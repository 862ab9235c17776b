import { ifAllowed, type BrowserSource } from './detect.js'
import { DEFAULT_NAME, parsePreferences, preferencesInCookies } from './saved-format.js'

/** A place that remembers the choice of language. Where storage is blocked, it remembers nothing. */
export interface SavedPreference extends BrowserSource {
  /** Give this to a store as its `save`. */
  save(preferences: readonly string[]): void
  /**
   * Calls `listener` with each choice that another tab saves. Returns what stops it.
   *
   * @example
   * saved.subscribe(store.updatePreference)
   */
  subscribe(listener: (preferences: string[]) => void): () => void
}

function shared(channelName: string, read: () => string[], write: (text: string) => void): SavedPreference {
  const listeners = new Set<(preferences: string[]) => void>()
  const open = (): BroadcastChannel | undefined =>
    ifAllowed(() => new window.BroadcastChannel(`intl-state ${channelName}`))
  let channel: BroadcastChannel | undefined
  let followed: string | undefined

  return {
    read: () => ifAllowed(read) ?? [],
    save(preferences) {
      const text = preferences.join()
      // Saving what another tab chose would echo it back, perhaps over that tab's next choice.
      if (text === followed) return
      followed = undefined
      ifAllowed(() => write(text))
      // A channel does not hear itself, so this tab's listeners stay quiet.
      const sender = channel ?? open()
      sender?.postMessage(text)
      if (!channel) sender?.close()
    },
    subscribe(listener) {
      listeners.add(listener)
      channel ??= open()
      if (channel) {
        channel.onmessage = ({ data }) => {
          followed = `${data}`
          for (const listener of listeners) listener(parsePreferences(followed))
        }
      }
      return () => {
        listeners.delete(listener)
        if (listeners.size) return
        channel?.close()
        channel = followed = undefined
      }
    },
  }
}

/**
 * Keeps the choice in a cookie for a year, where the server's `fromCookie` finds it.
 *
 * @example
 * const saved = savedInCookie('lang', 'Domain=example.com')
 * const store = new LangStore({ languages, snapshot, save: saved.save })
 */
export function savedInCookie(name = DEFAULT_NAME, attributes = ''): SavedPreference {
  return shared(
    `cookie ${name}`,
    () => preferencesInCookies(document.cookie, name),
    // Of two attributes with one name, the later counts.
    (text) =>
      (document.cookie = `${name}=${encodeURIComponent(text)}; Path=/; Max-Age=31536000; SameSite=Lax; ${attributes}`),
  )
}

/** Keeps the choice in `localStorage`, for an app with no server. */
export function savedInLocalStorage(name = DEFAULT_NAME): SavedPreference {
  return shared(
    `storage ${name}`,
    () => parsePreferences(window.localStorage.getItem(name)),
    (text) => window.localStorage.setItem(name, text),
  )
}

/** Keeps the choice in `sessionStorage`, for this tab alone. */
export function savedInSessionStorage(name = DEFAULT_NAME): Omit<SavedPreference, 'subscribe'> {
  return {
    read: () => parsePreferences(ifAllowed(() => window.sessionStorage.getItem(name))),
    save: (preferences) => ifAllowed(() => window.sessionStorage.setItem(name, preferences.join())),
  }
}
