import { createMessages, findMessage, Intl, LanguageMap, translate } from '@intl-state/core'
import type { MessageKey, MessageRef, Messages } from '@intl-state/core'
import { icu } from '@intl-state/core/icu'
import { expectTypeOf } from 'vitest'

const en = createMessages({
  $: 'English',
  saved: 'Saved',
  hello: (name: string) => `Hello ${name}!`,
  moved: (file: string, times: number) => `${file} ${times}`,
  bye: (name?: string) => `Bye ${name}`,
  kettle: { state: { hot: 'Hot', cold: 'Cold' }, 'lid.open': (degrees: number) => `${degrees}` },
  'v1.2': { notes: 'Notes' },
  'a.b': (written: boolean) => `${written}`,
  a: { b: 'Nested' },
  steps: ['Fill', 'Boil'],
  status: { 404: 'Not found' },
  toasts: icu({ poured: '{cups, number} cups', due: 'Due {day, date}', terms: 'The <link>terms</link>' }),
})
type En = typeof en
const lang = new Intl(new LanguageMap(en, 'en'))

expectTypeOf<MessageKey<En>>().toEqualTypeOf<
  | ('saved' | 'hello' | 'moved' | 'bye' | 'v1.2.notes' | 'a.b' | `steps.${number}` | 'status.404')
  | `kettle.${'state.hot' | 'state.cold' | 'lid.open'}`
  | `toasts.${'poured' | 'due' | 'terms'}`
>()
expectTypeOf<MessageKey<Messages>>().toEqualTypeOf<string>()

declare const text: string
declare const state: 'hot' | 'cold'
declare const anyKey: MessageKey<En>
declare const either: 'saved' | 'hello'

expectTypeOf(findMessage(lang, 'kettle.lid.open')).toEqualTypeOf<((degrees: number) => string) | undefined>()
expectTypeOf(findMessage(lang, 'a.b')).toEqualTypeOf<((written: boolean) => string) | undefined>()
expectTypeOf(findMessage(lang, `kettle.state.${text}`)).toEqualTypeOf<(() => string) | undefined>()
findMessage(lang, 'toasts.poured')?.({ cups: 2 })
// @ts-expect-error a path that could name a message that needs an argument
findMessage(lang, `kettle.${text}`)?.()

expectTypeOf(translate(lang, 'saved')).toEqualTypeOf<string>()
translate(lang, 'toasts.poured', { cups: 2 })
translate(lang, 'toasts.due', { day: new Date() })
translate(lang, 'moved', 'a.txt', 2)
translate(lang, 'bye')
translate(lang, 'bye', 'Ann')
translate(lang, 'v1.2.notes')
translate(lang, 'steps.1')
translate(lang, 'status.404')
translate(lang, `kettle.state.${state}`)
translate(lang, either, 'Ann')
// A key that could be any is checked at run time.
translate(lang, text)
translate(lang, text, { cups: 2 })
translate(lang, `kettle.${text}`)
translate(lang, anyKey)
translate(lang, JSON.parse(text))

// @ts-expect-error a wrong key
translate(lang, 'kettle.state.warm')
// @ts-expect-error one wrong key of two
translate(lang, text ? 'saved' : 'save')
// @ts-expect-error a template that no key fits
translate(lang, `ketle.${text}`)
// @ts-expect-error a group is no message
translate(lang, 'kettle.state')
// @ts-expect-error a method of a list
translate(lang, 'steps.join')
// @ts-expect-error missing values
translate(lang, 'toasts.poured')
// @ts-expect-error missing values, for one key of two
translate(lang, either)
// @ts-expect-error a mistyped value
translate(lang, 'toasts.poured', { cups: '2' })
// @ts-expect-error values for a message that takes none
translate(lang, 'saved', { cups: 2 })

const refs: MessageRef<En>[] = [
  { key: 'saved' },
  { key: `kettle.state.${state}` },
  { key: 'steps.0' },
  { key: 'bye' },
  { key: 'bye', values: 'Ann' },
  { key: 'moved', args: ['a.txt', 2] },
  { key: 'toasts.poured', values: { cups: 2 } },
  { key: 'toasts.due', values: { day: Date.now() } },
  // @ts-expect-error a wrong key
  { key: 'save' },
  // @ts-expect-error missing values
  { key: 'toasts.poured' },
  // @ts-expect-error the values of another key
  { key: 'toasts.poured', values: { day: 2 } },
  // @ts-expect-error values for a message that takes none
  { key: 'saved', values: { cups: 2 } },
  // @ts-expect-error a date is not JSON
  { key: 'toasts.due', values: { day: new Date() } },
  // @ts-expect-error nor is a tag
  { key: 'toasts.terms', values: { link: (content: string) => content } },
]
refs.map((ref) => translate(lang, ref))
translate(lang, { key: 'hello', values: 'Ann' })
// @ts-expect-error a ref with a mistyped value
translate(lang, { key: 'hello', values: 2 })

// A group that takes any name, as one made from data does.
const countries: Record<string, string> = {}
const open = new Intl(new LanguageMap(createMessages({ $: 'English', countries })))
translate(open, 'countries.ch')
translate(open, { key: 'countries.ch' })
expectTypeOf(findMessage(open.countries, text)).toEqualTypeOf<(() => string) | undefined>()

// `then` is a key like any other inside a group.
const rules = new Intl(
  new LanguageMap(createMessages({ $: 'English', rule: { then: (n: number) => `${n}` } })),
)
expectTypeOf(rules.rule.then(1)).toEqualTypeOf<string>()
translate(rules, { key: 'rule.then', values: 1 })
// @ts-expect-error missing values
translate(rules, 'rule.then')
