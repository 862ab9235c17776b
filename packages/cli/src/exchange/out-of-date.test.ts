import { chmodSync, readFileSync, writeFileSync } from 'node:fs'
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { ensureProgram } from '../../../../test/support/ensure-program.js'
import { check } from '../check/check.js'
import { readFolder } from '../fixtures/project.js'
import { track } from '../track/track.js'
import { exportCatalogs } from './export-catalogs.js'
import { exportedSheet, xlsxOf } from './fixtures/sheet.js'
import { EXTENSIONS, fill, returning } from './fixtures/translator.js'

const en = { returns: 'Returns are "free"', title: 'Shop', Save: 'Save' }
const reworded = { ...en, returns: 'Returns cost 5 euros' }
const fr = { returns: 'Retours gratuits', title: 'Boutique', Save: 'Enregistrer' }
const FORMATS = ['xliff', 'po', 'json']

async function tracked(own = fr) {
  const app = returning({ 'en.json': en, 'fr.json': own })
  await track(app)
  return app
}

async function flagged({ dir }) {
  const { problems } = await check({ dir })
  return problems
    .filter(({ code }) => /SOURCE_CHANGED|NOT_RECORDED/.test(code))
    .map(({ language, code, key }) => `${language} ${code} ${key}`)
}

async function sentForReview(format, options = { missing: true }) {
  const app = await tracked()
  app.write({ 'en.json': reworded })
  await exportCatalogs({ ...app, format, ...options })
  return app
}

/** Takes away the mark for review, as a translator's tool does when a message is confirmed. */
function confirm(app, format) {
  const file = join(app.out, `fr.${EXTENSIONS[format]}`)
  writeFileSync(
    file,
    readFileSync(file, 'utf8').replace('#, fuzzy\n', '').replace('needs-l10n', 'translated'),
  )
}

const OUTDATED = ['fr SOURCE_CHANGED returns']

beforeAll(() => void ensureProgram('msgfmt', 'gettext'), 300_000)

test('--missing sends an out-of-date translation, marked for review and with its old source', async () => {
  const po = await sentForReview('po')
  expect(po.text('fr.po')).toContain(
    '#, fuzzy\n#| msgid "Returns are \\"free\\""\nmsgctxt "returns"\nmsgid "Returns cost 5 euros"\nmsgstr "Retours gratuits"',
  )
  const args = ['--check', '--statistics', '-o', join(po.root, 'fr.mo'), join(po.out, 'fr.po')]
  const { stderr } = spawnSync('msgfmt', args, { encoding: 'utf8', env: { ...process.env, LC_ALL: 'C' } })
  expect(stderr).toBe('0 translated messages, 1 fuzzy translation.\n')

  expect((await sentForReview('xliff')).text('fr.xlf').match(/<target.*/g)).toEqual([
    '<target state="needs-l10n">Retours gratuits</target>',
  ])
  expect(JSON.parse((await sentForReview('json')).text('fr.json'))).toEqual({
    returns: {
      source: reworded.returns,
      description: expect.stringMatching(/The source was: Returns are "free"\nIt was: Retours gratuits$/),
      translation: '',
    },
  })
  expect(JSON.parse((await sentForReview()).text('fr.json'))).toEqual({ returns: reworded.returns })
})

test('a whole export never calls it translated', async () => {
  const states = (await sentForReview('xliff', {})).text('fr.xlf').match(/(?<=state=")[^"]+/g)
  expect(states).toEqual(['needs-l10n', 'translated', 'translated'])
})

test('a translation that lacks plural forms is sent for review, with no record', async () => {
  const app = returning({
    'en.json': { cats: '{n, plural, one {# cat} other {# cats}}', title: 'Shop' },
    'pl.json': { cats: '{n, plural, one {# kot} other {# kota}}', title: 'Sklep' },
  })
  await exportCatalogs({ ...app, format: 'xliff', missing: true })
  expect(app.text('pl.xlf').match(/<target.*/g)).toEqual([expect.stringContaining('"needs-l10n">{n, plural')])
  expect(app.text('pl.xlf')).toContain('lacks a plural form')
})

test.each(FORMATS)('in %s, it is up to date once a translator changes or confirms it', async (format) => {
  for (const text of ['Retours à 5 euros', fr.returns]) {
    const app = await sentForReview(format)
    await app.merge()
    expect(await flagged(app)).toEqual(OUTDATED)

    fill(app.out, 'fr', format, () => text)
    confirm(app, format)
    const before = readFolder(app.dir)
    await app.merge({ dryRun: true })
    expect(readFolder(app.dir)).toEqual(before)
    expect((await app.merge()).confirmed).toBe(text === fr.returns ? 1 : 0)
    expect([app.json('fr.json').returns, await flagged(app)]).toEqual([text, []])
  }
})

test.each(FORMATS)('a %s file that was exported before the rewording is not up to date', async (format) => {
  const app = await tracked({ title: fr.title })
  await exportCatalogs({ ...app, format, missing: true })
  fill(app.out, 'fr', format, (id) => fr[id])
  app.write({ 'en.json': { ...reworded, Save: 'Keep' } })
  await app.merge()
  expect(app.json('fr.json')).toEqual(fr)
  expect(await flagged(app)).toEqual([...OUTDATED, 'fr SOURCE_CHANGED Save'])
})

test('a file that never asked for a review confirms nothing', async () => {
  const app = await sentForReview('xliff')
  const unmarked = returning({ 'en.json': reworded, 'fr.json': fr })
  await exportCatalogs({ ...unmarked, format: 'xliff' })
  await app.merge({ dir: unmarked.out })
  expect(await flagged(app)).toEqual(OUTDATED)
})

test('if the record cannot be written, no catalog changes', async () => {
  const app = await sentForReview('json')
  fill(app.out, 'fr', 'json', () => 'Retours à 5 euros')
  chmodSync(join(app.dir, '.intl-state-sources/fr.jsonl'), 0o444)
  await expect(app.merge()).rejects.toThrow('read-only')
  expect(app.json('fr.json')).toEqual(fr)
})

test('without a record, a merge starts none', async () => {
  const app = returning({ 'en.json': en, 'fr.json': {} }, { 'fr.json': fr })
  await app.merge()
  expect(Object.keys(readFolder(app.dir))).toEqual(['en.json', 'fr.json'])
})

test('a correction of the source dates each translation that was not corrected beside it', async () => {
  const app = await exportedSheet({ 'en.json': en, 'fr.json': fr, 'de.json': {} })
  await track(app)
  // The record has not seen this translation yet.
  app.write({ 'de.json': { returns: 'Kostenlose Rückgabe' } })
  app.type('returns', 'en', reworded.returns)
  app.type('returns', 'fr', 'Retours à 5 euros')
  await app.mergeFile('a.xlsx', xlsxOf(app.rows), { includeDefault: true })
  expect(await flagged(app)).toEqual(['de SOURCE_CHANGED returns'])
})

test('a sheet shows an out-of-date translation with a note, and merging it unedited clears nothing', async () => {
  const app = await sentForReview('xlsx')
  const sheet = await exportedSheet(readFolder(app.dir), { missing: true })
  expect(sheet.rows.slice(1).map((row) => row.slice(1, -1))).toEqual([
    [expect.stringMatching(/^fr: The source has changed/), reworded.returns, fr.returns],
  ])
  await app.merge()
  expect(await flagged(app)).toEqual(OUTDATED)
})
