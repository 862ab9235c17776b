import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { imported } from '../fixtures/imported.js'
import { packageFolder, project, readFolder, summaries } from '../fixtures/project.js'
import { importCatalogs } from './import-catalogs.js'

const RICH = {
  'en/translation.json': {
    app: "Ann's {app}",
    hi: "Hi '{{ name }}' {{- raw}} #1 {{user.name}}",
    mail_zero: 'No mail',
    mail_one: '#{{count}} mail',
    mail_other: '{{count}} mails in $t(app)',
    place_ordinal_one: '{{count}}st',
    place_ordinal_two: '{{count}}nd',
    place_ordinal_few: '{{count}}rd',
    place_ordinal_other: '{{count}}th',
    friend: 'A friend',
    friend_male: 'A boyfriend',
    friend_female_one: 'A girlfriend',
    friend_female_other: '{{count}} girlfriends',
    both: '$t(mail, {"count": {{n}} }) and $t(mail, {"count": 1}), $t(views/a:deep.title), $t(friend, {"context": "male"})',
    price: '{{a, number}} {{b, number(minimumFractionDigits: 2)}} {{c, currency(USD)}} {{d, datetime}}',
    rich: 'Read <0>the <b>terms</b></0><br/> if a < b',
    days: ['Mon', '{{day}}'],
  },
  'en/views/a.json': { deep: { title: 'Title' } },
  'lv/translation.json': {
    app: 'Lietotne',
    mail_zero: '{{count}} vēstuļu',
    mail_one: '{{count}} vēstule',
    mail_other: '{{count}} vēstules',
  },
  'ru/translation.json': {
    mail_one: '{{count}} письмо',
    mail_few: '{{count}} письма',
    mail_many: '{{count}} писем',
  },
  'ru/views/a.json': { 'deep.title': 'Заголовок' },
}

function compare(files, ...flags) {
  const script = join(packageFolder, 'scripts/compare.js')
  const args = [script, project(files).dir, '--verbose', ...flags]
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' })
  const differences = stderr
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line))
  return {
    status,
    ...JSON.parse(stdout),
    differences: differences.map(({ code, key, named }) => `${code} ${key}: ${named}`),
  }
}

test('every message renders as i18next renders it, or for a stated reason does not', () => {
  const { all, unnamed, differences } = compare(RICH, '--i18next')
  expect(differences).toEqual([
    expect.stringMatching(/^lv price: An untranslated message/),
    expect.stringMatching(/^ru mail: It has no form for "other"/),
    expect.stringMatching(/^ru price: An untranslated message/),
  ])
  expect([all.messages, unnamed]).toEqual([33, 0])
}, 120_000)

test('the comparison fails for a message or a language that is left out', () => {
  const en = { a: 'A', b: '{{name, uppercase}}' }
  expect(compare({ 'en.json': en }, '--i18next')).toMatchObject({ status: 1, all: { percent: 50 } })
  const files = { 'en.json': { a: 'A' }, 'ua.json': { a: 'Б' } }
  expect(compare(files)).toMatchObject({ status: 1, unnamed: 1 })
}, 120_000)

test('_zero means exactly 0, and also the category where the language has one', async () => {
  const { built, json } = await imported(RICH)
  const lang = await built()
  expect([0, 10].map((count) => lang('en').mail({ count }))).toEqual(['No mail', "10 mails in Ann's {app}"])
  expect([0, 10].map((count) => lang('lv').mail({ count }))).toEqual(['0 vēstuļu', '10 vēstuļu'])
  expect(json('ru/views/a.json')).toEqual({ deep: { title: 'Заголовок' } })
})

test('a key that only looks like a plural or a context stays a key, and is listed', async () => {
  const en = {
    step_one: 'A',
    step_two: 'B',
    reason_other: 'C',
    hi: 'Hi',
    hi_formal: 'Hello',
    item: 'x',
    item_plural: 'y',
  }
  const plain = await imported({ 'en.json': en })
  expect(plain.json()).toEqual(en)
  expect(plain.problems.map(({ key }) => key)).toEqual([
    'step_one',
    'reason_other',
    'hi_formal',
    'item_plural',
  ])
  const told = await imported({ 'en.json': en }, { contexts: ['formal'] })
  expect(told.json().hi).toBe('{context, select, formal {Hello} other {Hi}}')
})

test('male and female need not be contexts', async () => {
  const en = { gender_male: 'Male', gender_female: 'Female' }
  expect((await imported({ 'en.json': en }, { contexts: [] })).json()).toEqual(en)
})

test('a key with both cardinal and ordinal forms becomes two', async () => {
  const { json } = await imported(
    { 'ja.json': { n_other: '{{count}}個', n_ordinal_other: '{{count}}番' } },
    { defaultLanguage: 'ja' },
  )
  expect(json('ja.json')).toEqual({
    n: '{count, plural, other {{count}個}}',
    n_ordinal: '{count, selectordinal, other {{count}番}}',
  })
})

test('what has no ICU form is left out and listed', async () => {
  const bad = {
    custom: '{{a, uppercase}}',
    relative: '{{a, relativetime(day)}}',
    dynamic: '$t(x.{{a}})',
    unknown: '$t(gone)',
    circle: '$t(circle)',
    options: '$t(ok, {"lng": "fr"})',
    formatted: '$t(ok, uppercase)',
  }
  const { json, problems } = await imported({ 'en.json': { ok: 'OK', ...bad } })
  expect(json()).toEqual({ ok: 'OK' })
  expect(summaries(problems)).toEqual(Object.keys(bad).map((key) => `en NOT_CONVERTED ${key}`))
  expect(problems.map(({ line }) => line)).toEqual([3, 4, 5, 6, 7, 8, 9])
})

test('a reserved key is renamed in every language', async () => {
  const { built, problems } = await imported({ 'en.json': { then: 'then' }, 'de.json': { then: 'dann' } })
  expect([(await built())('de').then_(), ...summaries(problems)]).toEqual(['dann', 'en REVIEW then_'])
})

test('references that multiply are refused', async () => {
  const chain = Array.from({ length: 30 }, (_, at) => [`k${at + 1}`, `$t(k${at})$t(k${at})`])
  const { problems } = await imported({ 'en.json': { k0: '', ...Object.fromEntries(chain) } })
  expect(problems.at(-1)).toMatchObject({ key: 'k30', message: expect.stringContaining('over 1000') })
})

test('markup that is no plain pair stays text, and is listed', async () => {
  const { json, problems } = await imported({ 'en.json': { a: '<a href="{{url}}">x</a>', b: '<i><b>x</i>' } })
  expect(json()).toEqual({ a: `'<'a href="{url}">x'<'/a>`, b: `<i>'<'b>x</i>` })
  expect(summaries(problems)).toEqual(['en REVIEW a', 'en REVIEW b'])
})

test('replaces no file unless told to', async () => {
  const app = project({ 'en.json': { a: '{{a}}' } })
  const before = readFolder(app.dir)
  await expect(importCatalogs({ dir: app.dir, out: app.dir })).rejects.toThrow('The file exists')
  expect(readFolder(app.dir)).toEqual(before)
})

test('does not replace a source that holds text which it leaves out', async () => {
  const app = project({ 'en.json': { a: '{{a, uppercase}}', b: '{{b}}' } })
  const before = readFolder(app.dir)
  await expect(importCatalogs({ dir: app.dir, out: app.dir, force: true })).rejects.toThrow('would lose')
  expect(readFolder(app.dir)).toEqual(before)
})
