import { createMessages, Intl, LanguageMap, type PartialMessages, type Tag } from '@intl-state/core'
import { withFormat } from '@intl-state/core/format'
import { icu } from '@intl-state/core/icu'
import { rich } from '@intl-state/core/react'
import { expectTypeOf } from 'vitest'

type Text = string | number
type Takes<Values> = (values: Values) => string

expectTypeOf(icu('Hello')).toEqualTypeOf<string>()
expectTypeOf(icu('Hello {name} and { other }!')).toEqualTypeOf<Takes<{ name: Text; other: Text }>>()
expectTypeOf(icu('{n, number, ::percent} {d, date} {t,time,short}')).toEqualTypeOf<
  Takes<{ n: number; d: Date | Text; t: Date | Text }>
>()
type Price = { amount: number; currency: string }
expectTypeOf(
  icu('{a, number, currency} {b,number,::currency .00} {c, number, ::currency/EUR}'),
).toEqualTypeOf<Takes<{ a: Price; b: Price; c: number }>>()
expectTypeOf(icu('{n, plural, one {file} other {files}} {n}')).toEqualTypeOf<Takes<{ n: number }>>()
expectTypeOf(
  icu(`{who, select,
    she {{n, plural, offset:1 =0 {none} one {{guest}} other {{guest} and # at {place}}}}
    other {{rank, selectordinal, other {#th}}}} by {host}`),
).toEqualTypeOf<Takes<{ who: Text; n: number; guest: Text; place: Text; rank: number; host: Text }>>()
expectTypeOf(icu("'{quoted}' it's ''{a}'' '<b>'x'</b>' } {b}")).toEqualTypeOf<Takes<{ a: Text; b: Text }>>()
expectTypeOf(icu("D'{town}")).toEqualTypeOf<string>()
expectTypeOf(icu('<a>x <b>{n}</b></a><br/>')).toEqualTypeOf<Takes<{ n: Text; a: Tag; b: Tag }>>()
expectTypeOf(icu('{on, select, true {On} other {Off}}')).toEqualTypeOf<Takes<{ on: Text | boolean }>>()
expectTypeOf(icu('{on, select, maybe{?} false{Off} other{On}}')).toEqualTypeOf<
  Takes<{ on: Text | boolean }>
>()
expectTypeOf(icu('{context, select, male {He} other {They}}')).toEqualTypeOf<
  (values?: { context?: Text }) => string
>()
expectTypeOf(icu('{context, select, other {{name}}}')).toEqualTypeOf<Takes<{ context?: Text; name: Text }>>()

withFormat('en', ({ date, dateRange, plural, select, time }) => ({
  due: (day: string) => date(day) + time(day) + dateRange(day, 0),
  // @ts-expect-error a date that may be missing
  maybe: (day: string | null) => date(day),
  stars: (n: bigint) => plural(n, { one: 'star', other: 'stars' }, { minimumFractionDigits: 1 }),
  state: (on: boolean) => select(on, { true: 'On', other: 'Off' }),
  // @ts-expect-error a case that the value never has
  wrong: (on: boolean) => select(on, { yes: 'On', other: 'Off' }),
}))

const en = createMessages(
  icu({
    $: 'English',
    plain: 'Plain',
    due: 'Due {day}',
    files: { count: '{n, plural, one {# file} other {# files}} in {folder}' },
    terms: '{name}, read the <link>{n, number} terms</link>',
    positional: (name: string, count: number, link: Tag) => link(name + count),
  }),
)
type Partial = PartialMessages<typeof en>
const fr = createMessages<Partial>({
  $: 'Français',
  due: icu('Pour {day}'),
  files: { count: icu('{n} fichiers') },
})
createMessages<Partial>(icu({ $: 'Italiano', plain: 'Semplice', due: ({ day }: { day: Text }) => `${day}` }))
// @ts-expect-error an argument that the default lacks
createMessages<Partial>({ $: 'Español', due: icu('Vence {día}') })
// @ts-expect-error the same, in a whole catalog
createMessages<Partial>(icu({ $: 'Español', files: { count: '{n} {carpeta}' } }))
// @ts-expect-error an argument where the default has none
createMessages<Partial>({ $: 'Español', plain: icu('{x}') })
// @ts-expect-error a tag that the default lacks
createMessages<Partial>({ $: 'Español', due: icu('<b>{day}</b>') })

// JSON is checked at run time.
declare const imported: { $: string; plain: string; due: string }
const lang = new Intl(new LanguageMap(en).merge({ fr, de: icu(imported) }))
createMessages<Partial>(icu(JSON.parse('{}')))

lang.files.count({ n: 1, folder: 'docs' })
// @ts-expect-error no arguments
lang.due()
// @ts-expect-error a missing argument
lang.files.count({ n: 1 })
// @ts-expect-error an extra argument
lang.due({ day: 'Monday', hour: 3 })
// @ts-expect-error a mistyped argument
lang.files.count({ n: '1', folder: 'docs' })
// @ts-expect-error an element needs `rich`
lang.due({ day: <b /> })

rich(lang.terms, { name: <b>Ann</b>, n: 1, link: (text) => <a>{text}</a> })
rich(lang.positional, <b>Ann</b>, 1, (text) => <a>{text}</a>)
rich(lang.terms, { name: [<b key="a">Ann</b>, ' and Bo'], n: 1, link: <a href="/terms" /> })
rich(lang.positional, 'Ann', 1, <a href="/terms" />)
// @ts-expect-error text in place of a tag
rich(lang.terms, { name: 'Ann', n: 1, link: 'terms' })
// A string has a `link` method too, and must not be mistaken for these values.
rich(icu('<link>terms</link>'), { link: (text) => <a>{text}</a> })
// @ts-expect-error a missing tag
rich(lang.terms, { name: 'Ann', n: 1 })
// @ts-expect-error an element in place of a number
rich(lang.terms, { name: 'Ann', n: <b />, link: (text) => text })
