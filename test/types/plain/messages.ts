import Intl, { createMessages, findMessage, LanguageMap } from '@intl-state/core'
import type { LanguageMapDefinition, Message, Messages, PartialMessages } from '@intl-state/core'
import { withFormat } from '@intl-state/core/format'
import { expectTypeOf } from 'vitest'

export const en = createMessages({
  $: 'English',
  welcome: 'Welcome!',
  hello: (name: string) => `Hello ${name}!`,
  some: (n: number) => (n ? 'some' : 'none'),
  'status.on': 'On',
  'status.off': 'Off',
  days: ['Mon', 'Tue'],
  settings: { title: 'Settings', profile: { age: (n: number) => `${n} years` } },
})
type En = typeof en
expectTypeOf(en).toExtend<Messages>()
expectTypeOf(en.hello).toExtend<Message>()

export const fr = createMessages<En>({
  ...en,
  hello: (name) => name.trim(),
  some: (n) => (n ? 'des' : 'aucun'),
})
const fr_ca = createMessages<PartialMessages<En>>({
  $: 'Canadien',
  settings: { profile: { age: (n) => n.toFixed() } },
})

// @ts-expect-error an incomplete language
createMessages<En>({ $: 'Deutsch', welcome: 'Willkommen' })
// @ts-expect-error an incomplete group
createMessages<En>({ ...en, settings: { title: 'Einstellungen' } })
// @ts-expect-error a partial language with no name
createMessages<PartialMessages<En>>({ welcome: 'Willkommen' })
// @ts-expect-error a partial language with another argument type
createMessages<PartialMessages<En>>({ $: 'x', hello: (name: number) => `${name}` })
// @ts-expect-error a partial language with one argument more
createMessages<PartialMessages<En>>({ $: 'x', hello: (name: string, title: string) => name + title })
// @ts-expect-error a string in place of a function
createMessages<PartialMessages<En>>({ $: 'x', hello: 'Hallo' })
// @ts-expect-error a key that the default lacks
createMessages<PartialMessages<En>>({ $: 'x', settings: { titel: 'Einstellungen' } })
// @ts-expect-error a message that is no text
createMessages({ $: 'x', count: () => 1 })

export const map = new LanguageMap(en, 'en').merge({ fr, fr_ca })
const lang = new Intl(map, ['fr-CA'])
expectTypeOf(lang.welcome).toEqualTypeOf<() => string>()
expectTypeOf(lang.settings.profile.age).toEqualTypeOf<(n: number) => string>()
expectTypeOf(lang.days.map((day) => day())).toEqualTypeOf<string[]>()
expectTypeOf(lang.$getMessageFunction('hello')).toEqualTypeOf<(name: string) => string>()
expectTypeOf(lang.$changePreferences(['en']).hello).toEqualTypeOf<(name: string) => string>()
expectTypeOf(new Intl(lang).hello).toEqualTypeOf<(name: string) => string>()

// @ts-expect-error a wrong key
lang.welcom()
// @ts-expect-error a wrong nested key
lang.settings.titel()
// @ts-expect-error a missing argument
lang.hello()
// @ts-expect-error a missing argument, whichever message it is
lang[Math.random() ? 'welcome' : 'hello']()
// @ts-expect-error an extra argument
lang.welcome('Ann')
// @ts-expect-error a mistyped argument
lang.settings.profile.age('3')

// Codes are a union where they are known.
type Code = 'en' | 'fr' | 'fr_ca'
expectTypeOf(map.availables).toEqualTypeOf<Code[]>()
expectTypeOf(lang.$preferences).toEqualTypeOf<readonly Code[]>()
expectTypeOf(new LanguageMap({ default: en, en: 'default', fr, fr_ca }).availables).toEqualTypeOf<Code[]>()

// What a program written for intl-ts spells out.
const definition: LanguageMapDefinition<En> = { default: en, en: 'default', fr }
export const annotated: Intl<En>[] = [
  lang,
  new Intl<En>(map, ['fr'], false),
  new Intl(new LanguageMap<En>(definition)),
]
export const widened: LanguageMap<En> = map

const grown = new Intl(map.merge({ fr: { bye: 'Salut', settings: { save: (n: number) => `${n}` } } }))
expectTypeOf([grown.bye(), grown.settings.save(1), grown.settings.title()]).toEqualTypeOf<string[]>()
// @ts-expect-error merging a mismatched message
map.merge({ fr: { hello: (name: number) => `${name}` } })
// @ts-expect-error a definition with a mismatched message
new LanguageMap({ default: en, fr: { $: 'x', hello: (name: number) => `${name}` } })

declare const key: string
expectTypeOf(findMessage(lang.settings.profile, key)).toEqualTypeOf<((n: number) => string) | undefined>()
expectTypeOf(findMessage(lang, `status.${key}`)).toEqualTypeOf<(() => string) | undefined>()
// @ts-expect-error the key could name a message that needs an argument
findMessage(lang, key)?.()
// @ts-expect-error or one that needs another
findMessage(lang, key)?.('Ann')

withFormat('fr', ({ plural, select }) =>
  createMessages<PartialMessages<En>>({
    $: 'Français',
    some: (n) => plural(n, { 0: 'aucun', one: 'un', other: 'des' }),
    // @ts-expect-error a plural with no `other`
    settings: { profile: { age: (n) => plural(n, { one: 'an' }) } },
    // @ts-expect-error a case that the value cannot take
    hello: (name) => select(name as 'female' | 'male', { femal: 'elle', other: 'il' }),
  }),
)
