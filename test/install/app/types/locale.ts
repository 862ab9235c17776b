import Intl, { createMessages, findMessage, LanguageMap, type PartialMessages } from '@intl-state/core'
import { translate as translateKey, type MessageRef } from '@intl-state/core'
import { formatOf, withFormat } from '@intl-state/core/format'
import { icu } from '@intl-state/core/icu'
import { lazyLanguages } from '@intl-state/core/loader'

// Nothing that is exported in this folder is annotated, so the compiler must name each type by itself.
export const en = createMessages({
  $: 'English',
  hello: (name: string) => `Hello ${name}!`,
  terms: icu('{n, number} <link>terms</link>'),
  settings: { title: 'Settings' },
})
export const fr = createMessages<PartialMessages<typeof en>>({ $: 'Français' })
export const de = withFormat('de', () => icu({ $: 'Deutsch', due: 'Am {day, date}' }))
export const languageMap = new LanguageMap(en, 'en').merge({ fr })
export const grown = languageMap.merge({ de })
export const languages = lazyLanguages(languageMap, { de: { name: 'Deutsch', load: async () => fr } })
export const lang = new Intl(languageMap, 'fr')
export const { settings, hello } = lang
export const spread = { ...lang }
export const format = formatOf(lang)
export const found = findMessage(lang, 'hello')
export const toast: MessageRef = { key: 'hello', values: 'Ann' }
export const toasts = [toast]
export const shown = translateKey(lang, toast)
export const translate = <T extends typeof en>(map: LanguageMap<T>) => new Intl(map)
export const create = <T extends typeof en>(messages: T) => createMessages(messages)

declare module '@intl-state/core' {
  interface Register {
    messages: typeof en
    languages: 'en' | 'fr' | 'de'
  }
}
