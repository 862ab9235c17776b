import type { Loader } from '../loader/loader.js'
import type { Formats } from '../root/catalog/bindable.js'
import { createError } from '../root/error/create-error.js'
import type { AnyIntl, Preferences } from '../root/lang/intl.js'

/** What a store's `lang` asks of its adapter. */
export interface LangHooks {
  /** Takes the place of `$changePreferences`. */
  change(preferences: Preferences): void
  /** Called when a namespace is read too early, for an adapter that can run the reader again. */
  awaitCatalog?(): void
}

/** A store's `Intl`, for a chain that is loaded. */
export function createLang(languages: Loader, chain: string[], formats: Formats, hooks: LangHooks): AnyIntl {
  const lang = Object.defineProperty(languages.resolve('', chain, formats), '$changePreferences', {
    value(preferences: Preferences) {
      hooks.change(preferences)
      return lang
    },
  })
  // Getters, so that a namespace can arrive without a new `Intl` and a render of the whole page.
  for (const key of languages.maps.keys()) {
    let group: unknown
    const get = (): unknown => {
      if (!group && languages.missing(chain, [key]).length) {
        hooks.awaitCatalog?.()
        throw createError('NOT_LOADED', { key })
      }
      return (group ??= languages.resolve(key, chain, formats)[key as never])
    }
    if (key) Object.defineProperty(lang, key, { get })
  }
  return lang
}
