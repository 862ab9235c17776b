import { expect, onTestFinished, test, vi } from 'vitest'
import { imported } from '../fixtures/imported.js'
import { summaries } from '../fixtures/project.js'
import { check } from '../check/check.js'
import { readImportRecord } from './import-record.js'

test('a reference may name one form of a message', async () => {
  const en = {
    pot_one: 'pot',
    pot_other: 'pots',
    pal_male: 'lad',
    wash: 'Wash the $t(pot_other), $t(pal_male)',
  }
  expect((await imported({ 'en.json': en })).json().wash).toBe('Wash the pots, lad')
})

test("a message that a language lacks takes that language's text for its references", async () => {
  const { built, problems, json } = await imported({
    'en/translation.json': { oar: 'oar', mast: 'mast', label: '$t(oar)', other: '$t(mast)' },
    'en/dock.json': { n_one: 'One $t(translation:oar)', n_other: '{{count}} × $t(translation:oar)' },
    'de/translation.json': { oar: 'Ruder' },
    'ru/translation.json': { oar: 'весло' },
  })
  const lang = await built()
  expect(json('de.json')).toEqual({ oar: 'Ruder', label: 'Ruder' })
  expect([1, 21].map((count) => lang('ru').dock.n({ count }))).toEqual(['One весло', '21 × весло'])
  expect(summaries(problems)).toContain('de REVIEW label')
})

test('a broken reference shows its key in the default language, and leaves a translation out', async () => {
  const { json, problems } = await imported({
    'en.json': { a: 'See $t(gone)' },
    'de.json': { a: 'Siehe $t(weg)' },
  })
  expect([json(), json('de.json')]).toEqual([{ a: 'See gone' }, {}])
  expect(summaries(problems)).toEqual(['en REVIEW a', 'de NOT_CONVERTED a'])
})

test('a sentence that ends in a dot is one plural', async () => {
  const forms = (texts) =>
    Object.fromEntries(Object.entries(texts).map(([form, text]) => [`Sold {{count}} kites._${form}`, text]))
  const { built } = await imported({
    'en.json': forms({ one: 'a kite', other: 'kites' }),
    'pl.json': forms({ one: 'latawiec', few: 'latawce', many: 'latawców', other: 'latawca' }),
  })
  expect((await built())('pl')['Sold {{count}} kites.']({ count: 3 })).toBe('latawce')
})

test('a translation may have a plural or a context that the default language lacks', async () => {
  const quiet = vi.spyOn(console, 'error').mockReturnValue()
  onTestFinished(() => quiet.mockRestore())
  const { app, built } = await imported({
    'en.json': { move: 'Move #1', done: 'Done' },
    'de.json': { move_one: 'Zug', move_other: '{{count}} Züge', done: 'Fertig', done_female: 'Fertige' },
  })
  const lang = await built()
  expect([1, 2].map((count) => lang('de').move({ count }))).toEqual(['Zug', '2 Züge'])
  expect([lang('en').move(), lang('de').move()]).toEqual(['Move #1', 'Move #1'])
  expect([lang('de').done(), lang('de').done({ context: 'female' })]).toEqual(['Fertig', 'Fertige'])
  expect((await check({ dir: app.out })).problems.filter(({ severity }) => severity === 'error')).toEqual([])
})

test("JSON v3's plurals take each language's categories", async () => {
  const numbered = (...texts) =>
    Object.fromEntries(texts.map((text, at) => [`oar_${at}`, `{{count}} ${text}`]))
  const { built, problems, app } = await imported({
    'en.json': { oar: '{{count}} oar', oar_plural: '{{count}} oars', step_0: 'A', step_1: 'B' },
    'pl.json': { ...numbered('wiosło', 'wiosła', 'wioseł'), oar_plural: 'x', step_0: 'C' },
    'sl.json': numbered('vesel', 'veslo', 'vesli', 'vesla'),
    'ja.json': numbered('本'),
  })
  const lang = await built()
  const oars = (code) => [1, 2, 5].map((count) => lang(code).oar({ count })).join()
  expect(['en', 'pl', 'sl', 'ja'].map(oars)).toEqual([
    '1 oar,2 oars,5 oars',
    '1 wiosło,2 wiosła,5 wioseł',
    '1 veslo,2 vesli,5 vesel',
    '1 本,2 本,5 本',
  ])
  expect(lang('pl').step_0()).toBe('C')
  expect(summaries(problems)).toContain('pl NOT_CONVERTED oar_plural')
  expect(readImportRecord(app.out).renames.translation.oar_plural.form).toEqual({ category: 'other' })
})

test('a context is optional', async () => {
  const { built } = await imported({ 'en.json': { friend: 'A friend', friend_male: 'A boyfriend' } })
  expect((await built())('en').friend()).toBe('A friend')
})

test('a key that has only a context is told of once', async () => {
  const { problems } = await imported({
    'en.json': { a_male: 'A', b: 'B' },
    'de.json': { a_male: 'A', b_male: 'B' },
  })
  expect(summaries(problems)).toEqual(['en REVIEW a', 'de REVIEW b'])
})

test('keys that a tool took for a plural all survive', async () => {
  const en = { loop: 'Loop', loop_all: 'All', loop_one: 'One', loop_other: '' }
  const de = { loop: 'Schleife', loop_one: 'Eins', loop_other: 'Andere' }
  const { json } = await imported({ 'en.json': en, 'de.json': de })
  expect([json(), json('de.json')]).toEqual([en, de])
})

test('a plain text or a group beside a plural keeps its text, and the record says where', async () => {
  const { json, app } = await imported({
    'en.json': {
      pot: 'Pots',
      pot_one: 'A pot',
      pot_other: 'Some',
      all: 'All $t(pot)',
      cup: { a: 'A' },
      cup_one: 'x',
      cup_other: 'y',
    },
    'de.json': { pot: 'Töpfe', pot_one: 'Ein Topf', pot_other: 'Einige' },
  })
  expect(json()).toMatchObject({ pot_plain: 'Pots', all: 'All Pots', cup: { a: 'A' } })
  expect(json('de.json')).toMatchObject({
    pot_plain: 'Töpfe',
    pot: '{count, plural, one {Ein Topf} other {Einige}}',
  })
  expect(readImportRecord(app.out).renames.translation).toMatchObject({
    pot: { path: ['pot'], withoutCount: ['pot_plain'] },
    cup: { path: ['cup_text'] },
  })
})

test('a blank translation is untranslated, unless blanks are kept', async () => {
  const files = { 'en.json': { a: 'A', b: '' }, 'de.json': { a: '', b: '' } }
  const { json, problems } = await imported(files)
  expect([json('de.json'), problems[0].message]).toEqual([{ b: '' }, expect.stringContaining('blank')])
  expect((await imported(files, { keepBlanks: true })).json('de.json')).toEqual(files['de.json'])
})

test('what the build would pass over is named', async () => {
  const { problems, json } = await imported({
    'en.json': { a: '{{name}}', b: '<0>x</0>' },
    'de.json': { a: '{{Name}}', b: '<0>y</0> <2>z</2>', old: 'Alt' },
  })
  expect(json('de.json')).toEqual({ a: '{Name}', b: '<tag0>y</tag0> z', old: 'Alt' })
  expect(summaries(problems)).toEqual([
    'en REVIEW b',
    'de REVIEW b',
    'de INVENTED_ARGUMENT a',
    'de STALE_KEY undefined',
  ])
})

test("a date library's pattern becomes a skeleton, and is listed", async () => {
  const { json, problems } = await imported({
    'en.json': { a: '{{day, dddd, MMMM D, YYYY h:mm a}}', b: '{{at, [à] HHhmm}}' },
  })
  expect(json()).toEqual({ a: '{day, date, ::EEEEMMMMdyhmm}', b: '{at, date, ::HHmm}' })
  expect(summaries(problems)).toEqual(['en REVIEW a', 'en REVIEW b'])
})

test("JSON v3's plurals are known by a translation's numbers when no text has the count", async () => {
  const { built } = await imported({
    'en.json': { d: 'day', d_plural: 'days' },
    'cs.json': { d_0: 'den', d_1: 'dny', d_2: 'dní' },
  })
  const lang = await built()
  const days = (code) => [1, 2, 5].map((count) => lang(code).d({ count })).join()
  expect(['en', 'cs'].map(days)).toEqual(['day,days,days', 'den,dny,dní'])
})
