import { Loader, type LanguageLoader } from '../loader/loader.js'
import type { Formats } from '../root/bindable.js'
import type { AnyIntl, Preferences } from '../root/intl.js'
import { LanguageMap } from '../root/language-map.js'
import type { Messages } from '../root/messages.js'
import { langSelector, notLoaded, type ChangePreferences } from './lang-selector.js'
import { snapshotOf, transitions, type LangSnapshot, type LangState } from './lang-state.js'
import { statusSelector, type LangStatus } from './lang-status.js'

/** What a MobX store and a Redux slice are made from. */
export interface LangOptions<T extends Messages = Messages, Code extends string = string> extends Formats {
  /** Every language at once, or a loader. */
  languages: LanguageMap<T, Code> | LanguageLoader<T, Code>
  /** The first choice of language. The default language when absent. */
  preferences?: Preferences
  /** What the server rendered. It replaces `preferences`, `timeZone` and `region`, and hydration uses it. */
  snapshot?: LangSnapshot
  /** Called with each choice once it is applied, and never with one that failed or was overtaken. */
  save?: (preferences: string[]) => void
}

/** The part of a store that does not depend on where the state is kept. */
export interface LangModel extends Pick<LangOptions, 'save'> {
  languages: Loader
  /** Set when the store continues a server's render. */
  serverState: LangState | undefined
  initialState(): LangState
  /** The state's own language, once it is loaded. */
  loadedLang(state: LangSnapshot): AnyIntl | undefined
  /** The same, or meanwhile the first language or the default if one of them is here. */
  availableLang(state: LangState): AnyIntl | undefined
  /** The same, or an error. */
  selectLang(state: LangState): AnyIntl
  selectStatus(state: LangState): LangStatus
}

export function toList(preferences: Preferences): string[] {
  return [preferences ?? []].flat()
}

export function createLangModel(options: LangOptions, change: ChangePreferences): LangModel {
  const languages =
    options.languages instanceof LanguageMap ? new Loader(options.languages) : (options.languages as Loader)
  const first = snapshotOf(options.snapshot ?? { ...options, preferences: toList(options.preferences ?? []) })
  const readyState = transitions.applied(first, first.preferences)
  const loadedLang = langSelector(languages, change)
  const availableLang: LangModel['availableLang'] = (state) =>
    loadedLang(state) ??
    loadedLang({ ...state, preferences: first.preferences }) ??
    loadedLang({ ...state, preferences: [] })

  return {
    languages,
    save: options.save,
    serverState: options.snapshot && readyState,
    initialState: () =>
      languages.missing(languages.chain(first.preferences), first.namespaces).length
        ? transitions.requested(readyState, first.preferences)
        : readyState,
    loadedLang,
    availableLang,
    selectLang(state) {
      const lang = availableLang(state)
      if (!lang) throw notLoaded(`The language "${state.preferences}"`)
      return lang
    },
    selectStatus: statusSelector(languages),
  }
}
