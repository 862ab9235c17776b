import type { Loader } from '../loader/loader.js'
import type { Formats } from '../root/bindable.js'
import { boundedCache } from '../root/bounded-cache.js'
import { Intl, type AnyIntl, type Preferences } from '../root/intl.js'
import { IntlError } from '../root/intl-error.js'
import type { LangSnapshot } from './lang-state.js'

export type ChangePreferences = (preferences: Preferences) => void

export function notLoaded(what: string): IntlError {
  return new IntlError('NOT_LOADED', `${what} is not loaded yet. Await the store's load() first.`)
}

function createLang(
  languages: Loader,
  chain: string[],
  formats: Formats,
  change: ChangePreferences,
): AnyIntl {
  const resolve = (namespace: string): AnyIntl & Record<string, unknown> =>
    new Intl(languages.maps.get(namespace)!, chain, { ...formats, createGenerics: false })
  const lang = Object.defineProperty(resolve(''), '$changePreferences', {
    value: (preferences: Preferences) => (change(preferences), lang),
  })
  // Getters, so that a namespace can arrive without a new `Intl` and a render of the whole page.
  for (const namespace of languages.maps.keys()) {
    if (!namespace) continue
    let group: unknown
    Object.defineProperty(lang, namespace, {
      get() {
        if (!group && languages.missing(chain, [namespace]).length)
          throw notLoaded(`The namespace "${namespace}"`)
        return (group ??= resolve(namespace)[namespace])
      },
    })
  }
  return lang
}

/**
 * Makes a selector for the `Intl` of a state, which gives `undefined` until the language is loaded. Its
 * identity changes only with its text: not when the loader grows, nor for preferences that match alike.
 */
export function langSelector(
  languages: Loader,
  change: ChangePreferences,
): (state: LangSnapshot) => AnyIntl | undefined {
  const langs = boundedCache<AnyIntl>(128)
  let lastState: LangSnapshot | undefined
  let lastVersion: number
  let lastLang: AnyIntl | undefined

  return (state) => {
    if (state !== lastState || languages.version !== lastVersion) {
      const { preferences, timeZone, region } = state
      const chain = languages.chain(preferences)
      // No match and a match of the default are the same text.
      if (!chain.length && languages.languageMap.default) chain.push(languages.languageMap.default)
      lastLang = languages.missing(chain).length
        ? undefined
        : langs(`${languages.replacements} ${chain} ${timeZone} ${region}`, () =>
            createLang(languages, chain, { timeZone, region }, change),
          )
      lastState = state
      lastVersion = languages.version
    }
    return lastLang
  }
}
