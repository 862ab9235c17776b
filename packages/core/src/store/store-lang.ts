import type { Loader } from '../loader/loader.js'
import type { Formats } from '../root/catalog/bindable.js'
import { createError } from '../root/error/create-error.js'
import type { AnyIntl, Preferences } from '../root/lang/intl.js'

/**
 * Makes a store's `Intl`, for a chain that is loaded. Only the store may change its language, so `change` takes the
 * place of `$changePreferences`. `onEarlyRead` is called when a namespace is read before it has arrived.
 */
export function storeLang(
  languages: Loader,
  chain: string[],
  formats: Formats,
  change: (preferences: Preferences) => void,
  onEarlyRead?: () => void,
): AnyIntl {
  const lang = Object.defineProperty(languages.resolve('', chain, formats), '$changePreferences', {
    value(preferences: Preferences) {
      change(preferences)
      return lang
    },
  })
  // Each namespace is a getter, so that it can arrive without a new `Intl` and a render of the whole page.
  for (const key of languages.maps.keys()) {
    let group: unknown
    const get = (): unknown => {
      if (!group && languages.missing(chain, [key]).length) {
        onEarlyRead?.()
        throw createError('NOT_LOADED', { key })
      }
      return (group ??= languages.resolve(key, chain, formats)[key as never])
    }
    if (key) Object.defineProperty(lang, key, { get })
  }
  return lang
}
