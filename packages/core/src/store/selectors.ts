import { Loader } from '../loader/loader.js'
import { boundedCache } from '../root/bounded-cache.js'
import { createError } from '../root/error/create-error.js'
import type { AnyIntl, Preferences } from '../root/lang/intl.js'
import { LanguageMap } from '../root/catalog/language-map.js'
import { validFormats } from '../root/lang/valid-formats.js'
import type { LangOptions } from './lang-options.js'
import { lastChoice, snapshotOf, toList, type LangSnapshot, type LangState } from './lang-state.js'
import { READY, type LangStatus } from './lang-status.js'
import { storeLang } from './store-lang.js'
import { applied } from './transitions.js'

/** What can be read from a state. Equal states give the same objects, so all the stores of a slice can share these. */
export interface Selectors {
  languages: Loader
  /** Set when the store continues a server's render. */
  snapshot: LangState | undefined
  /**
   * The states that were waiting for their language, and have got it. An app that resets its store to a saved first
   * state brings such a state back. Its status then reads as `ready`, although no action says so.
   */
  loaded: WeakSet<LangState>
  initialState(): LangState
  /** The state's own language, once it is loaded. Its identity changes only with its text. */
  loadedLang(state: LangSnapshot): AnyIntl | undefined
  /** The state's own language. Until that is loaded, the store's first language or the default, if either is here. */
  availableLang(state: LangSnapshot): AnyIntl | undefined
  status(state: LangState): LangStatus
}

/** A page switches between fewer languages than this. On a server, each `lang` holds what was read through it. */
const MAX_REMEMBERED = 32

export function present(lang: AnyIntl | undefined): AnyIntl {
  if (!lang) throw createError('NOT_LOADED')
  return lang
}

/** `change` and `onEarlyRead` are those of `storeLang`. */
export function createSelectors(
  options: LangOptions,
  change: (preferences: Preferences) => void,
  onEarlyRead?: () => void,
): Selectors {
  const languages =
    options.languages instanceof LanguageMap ? new Loader(options.languages) : (options.languages as Loader)
  const given = options.snapshot ?? options
  const formats = validFormats(languages.languageMap, given, { timeZone: undefined, region: undefined })
  const preferences = toList(given.preferences)
  const namespaces = options.snapshot?.namespaces
  const first = applied(snapshotOf({ preferences, namespaces, ...formats }), preferences)
  const langs = boundedCache<AnyIntl>(MAX_REMEMBERED)
  const statuses = boundedCache<LangStatus>(MAX_REMEMBERED)
  const loaded = new WeakSet<LangState>()
  let last: { state: LangSnapshot; revision: number; lang: AnyIntl } | undefined

  function loadedLang(state: LangSnapshot): AnyIntl | undefined {
    const { revision } = languages
    if (last?.state === state && last.revision === revision) return last.lang
    const chain = languages.chain(state.preferences)
    if (languages.missing(chain).length) return undefined
    const own = { timeZone: state.timeZone, region: state.region }
    const { timeZone, region } = validFormats(languages.languageMap, own, formats)
    const lang = langs(`${revision} ${chain} ${timeZone} ${region}`, () =>
      storeLang(languages, chain, { timeZone, region }, change, onEarlyRead),
    )
    last = { state, revision, lang }
    return lang
  }

  return {
    languages,
    snapshot: options.snapshot && first,
    loaded,
    initialState() {
      const isLoading = options.prepare || languages.missing(languages.chain(preferences), namespaces).length
      return isLoading ? { ...first, status: 'loading' } : first
    },
    loadedLang,
    availableLang: (state) =>
      loadedLang(state) ?? loadedLang({ ...state, preferences }) ?? loadedLang({ ...state, preferences: [] }),
    status(state) {
      const { status = 'ready', error = null }: Partial<LangState> = loaded.has(state) ? READY : state
      const result: LangStatus =
        status === 'ready'
          ? { ...READY }
          : { status, pendingLanguage: languages.chain(lastChoice(state))[0] ?? null, error }
      if (languages.outdated().length) result.outdated = true
      else if (status === 'ready') return READY
      return statuses(JSON.stringify(result), () => result)
    },
  }
}
