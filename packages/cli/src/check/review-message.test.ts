import { expect, test } from 'vitest'
import { project, summaries } from '../fixtures/project.js'
import { check } from './check.js'
import { argumentsOf } from './message-arguments.js'
import { readProject } from './read-project.js'
import { reviewMessage } from './review-message.js'

function review(text, locale = 'en', source?) {
  const original = source && { kind: 'icu', text: source }
  if (original) reviewMessage(original, 'en')
  const findings = reviewMessage({ kind: 'icu', text }, locale, original)
  return findings.map(({ severity, code, message, fix }) => `${severity} ${code} ${message} ${fix}`)
}

test.each([
  ['One<br>two', /^error INVALID_ICU .*<br> has no end\. Write <br><\/br>/],
  ['Hi {{ name }}', /^error INVALID_ICU .*i18next's syntax\. Write \{name\}/],
  ['<a href="/x">x</a>', /^error INVALID_ICU .*no attributes\. Write <a>/],
  ['<0>x</0>', /^error INVALID_ICU .*Write <tag0>/],
  ['{n, plural, one {{n}}}', /^error INVALID_ICU .*an "other" branch/],
  ['{n, pluriel, other {x}}', /^error INVALID_ICU .*untranslated/],
  ['{n, number, currency} or {n}', /^error INVALID_FORMAT .*two arguments/],
  ['{n, number, ::currency/EURO}', /^error INVALID_FORMAT .*three letters/],
  ['{n, number, ::unit/furlong}', /^error INVALID_FORMAT /],
  ['{n, number, USD}', /^warning NO_EFFECT .*::currency\/USD/],
  ['{n, number, ::shiny}', /^warning NO_EFFECT The skeleton/],
  ['<b>{d, date, dd.MM.yyyy}</b>', /^warning NO_EFFECT The style "dd.MM.yyyy"/],
  ['{n, plural, one {x} other {{g, select, other {# cups}}}}', /^warning NO_EFFECT .*Write \{n, number\}/],
  ['One<br/>two', /^warning NO_EFFECT <br\/> shows as text/],
  ['{n, plural, zero {None} one {#} other {#}}', /^warning NO_EFFECT .*Write =0/],
  ['{n, plural, uno {A} one {#} other {#}}', /^warning NO_EFFECT .*Use only/],
  ['Hi $WHO$', /^warning FOREIGN_SYNTAX \$WHO\$ is Chrome's/],
  ['See @:links.help', /^warning FOREIGN_SYNTAX @:links.help is Vue/],
  ['One cup | {n} cups', /^warning FOREIGN_SYNTAX .*vue-i18n's syntax.*\{n, plural/],
  ['no people | one person | {count} people', /^warning FOREIGN_SYNTAX .*vue-i18n/],
  ['city | cities', /^warning FOREIGN_SYNTAX .*vue-i18n/],
  ["Lisez l'<link>accord</link>", /^warning NO_EFFECT <link> shows as text.*double it/],
  ['{n, plural, one {} other {# cups}}', /^warning BLANK_BRANCH .*picks "one"/],
  ['Hi %{name}', /^warning FOREIGN_SYNTAX %\{name\}/],
  ['Hi %1$s', /^warning FOREIGN_SYNTAX .*printf/],
])('%s is reported with its cause and cure', (text, finding) => {
  expect(review(text)).toEqual([expect.stringMatching(finding)])
})

test.each([
  ['{n, number, ::currency/EUR} {n, number, percent} {d, date, ::yMd} {d, time, short}', 'en'],
  ["Type '<br/>' for $5, or ${price}; 50%d’un; ann@example.com: 100% sure", 'en'],
  ['{n, plural, one {# a} many {# de a} other {# as}}', 'fr'],
  ['{n, plural, one {#個} other {#個}}', 'ja'],
  ['%{share}', 'tr'],
  ['Inbox | {count} unread', 'en'],
  ['Shop | Shop the new range', 'en'],
  ["Type '{name}' or l''{name}", 'en'],
  ['{n, plural, =0 {} one {# cup} other {# cups}}', 'en'],
  ['{n, plural, one {} other {s}}', 'en'],
  ['{price, number, currency}', 'en'],
])('%s is sound in %s', (text, locale) => {
  expect(review(text, locale)).toEqual([])
})

test('a translation whose format always throws is left out', async () => {
  const app = project({ 'en.json': { a: '{n, number}' }, 'de.json': { a: '{n, number, ::currency/EURO}' } })
  expect((await app.built()).lang('de').a({ n: 1 })).toBe('1')
})

test('a plural of what the default language only shows narrows its type, or else is an error', async () => {
  const ru = { a: '{who, plural, one {#} few {#} many {#} other {#}}' }
  const { languages } = await readProject(project({ 'en.json': { a: '{who}' }, 'ru.json': ru }))
  expect(argumentsOf(languages[0].catalogs.get('').kept.children.get('a'))[0].kinds).toEqual([
    'text',
    'number',
  ])
  const script = `import { icu } from '@intl-state/core/icu'\nexport default { a: icu('{who}') }`
  const { problems } = await check(project({ 'en.ts': script, 'ru.json': ru }))
  expect(summaries(problems)).toEqual(['ru ARGUMENT_TYPE a'])
  expect(review('{d, date}', 'de', '{d, number}')).toEqual([expect.stringContaining('ARGUMENT_TYPE')])
})
