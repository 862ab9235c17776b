// An adapter takes a map only from the copy of core that it has itself.
import { LanguageMap } from '@intl-state/core'
import { LangStore } from '@intl-state/mobx'
import { createLangSlice } from '@intl-state/redux'

const languages = new LanguageMap({ $: 'English', hi: 'Hi' }, 'en').merge({
  fr: { $: 'Français', hi: 'Salut' },
})
const { lang } = new LangStore({ languages, preferences: 'fr' })
const { selectLang } = createLangSlice({ languages })
console.log(`MobX: ${lang.hi()}, Redux: ${selectLang({ lang: { preferences: ['fr'] } }).hi()}`)
