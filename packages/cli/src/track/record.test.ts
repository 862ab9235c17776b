import { cpSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { check } from '../check/check.js'
import { project, readFolder, summaries } from '../fixtures/project.js'
import { outdated, repository } from './fixtures/repository.js'
import { track } from './track.js'

const FIXTURE = join(import.meta.dirname, '../fixtures/sources-1')
const FRENCH_RECORD = '.intl-state-sources/fr.jsonl'

function copyOfFixture() {
  const app = project({})
  cpSync(FIXTURE, app.dir, { recursive: true })
  return { ...app, record: readFileSync(join(FIXTURE, FRENCH_RECORD), 'utf8') }
}

test('a record of format 1 opens whole, and is written again as it is', async () => {
  const app = copyOfFixture()
  expect(summaries((await check(app)).problems)).toEqual(['fr SOURCE_CHANGED shop.returns'])
  await track(app)
  expect(readFolder(app.dir)).toEqual(readFolder(FIXTURE))
})

test.each([
  ['Windows line ends and a byte-order mark', (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`],
  ['no empty lines', (text) => text.replaceAll('\n\n', '\n').trim()],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
])('a record with %s reads like a clean one', async (_, save) => {
  const app = copyOfFixture()
  app.write({ [FRENCH_RECORD]: save(app.record) })
  expect(summaries((await check(app)).problems)).toEqual(['fr SOURCE_CHANGED shop.returns'])
})

test.each([
  ['of a later format', (text) => text.replace('"format":1', '"format":2'), 'Update intl-state'],
  ['that is cut short', (text) => text.slice(0, -9), 'not a line that "track" wrote'],
  ['that is empty', () => '', 'is empty'],
])('a record %s is an error, and is not replaced', async (_, spoil, reason) => {
  const app = copyOfFixture()
  app.write({ [FRENCH_RECORD]: spoil(app.record) })
  expect(await check(app)).toMatchObject({ ok: false, problems: [{ code: 'INVALID_FILE' }] })
  await expect(track(app)).rejects.toThrow(reason)
  expect(readFileSync(join(app.dir, FRENCH_RECORD), 'utf8')).toBe(spoil(app.record))
})

const lines = (messages) =>
  `{\n${Object.entries(messages)
    .map(([key, text]) => `"${key}": "${text}",\n`)
    .join('\n')}}`
const EN = { a: 'A', b: 'B', z: 'Z' }
const FR = { a: 'a', b: 'b', z: 'z' }

/** Tracks a change on each of two branches, and merges them. A forge's merge button ignores the attributes. */
async function mergeBranches(changes, { hasAttributes }) {
  const app = repository({ 'en.json': lines(EN), 'fr.json': lines(FR) })
  await track(app)
  if (!hasAttributes) rmSync(join(app.dir, '.intl-state-sources/.gitattributes'))
  app.commit()
  for (const [at, { en = EN, fr = FR, accept }] of changes.entries()) {
    app.git('switch', '--create', `branch${at}`, 'main')
    app.write({ 'en.json': lines(en), 'fr.json': lines(fr) })
    await track({ ...app, accept })
    app.commit()
  }
  return { ...app, isClean: app.merge('branch0') }
}

test('changes to neighbouring keys merge with no help from the attributes', async () => {
  const changes = [{ en: { ...EN, a: 'A2' }, accept: ['a'] }, { fr: { ...FR, b: 'b2' } }]
  const app = await mergeBranches(changes, { hasAttributes: false })
  expect([app.isClean, (await check(app)).problems]).toEqual([true, []])
})

test('a translation that one branch made from a source which the other reworded is out of date', async () => {
  const changes = [{ en: { ...EN, a: 'A2' } }, { fr: { ...FR, a: 'a2' } }]
  expect(await outdated(await mergeBranches(changes, { hasAttributes: false }))).toEqual(['fr a'])
})

// The new keys are far apart in the catalogs, and meet in the record, which is sorted.
const NEW_KEYS = [
  { en: { m: 'M', ...EN }, fr: { m: 'm', ...FR } },
  { en: { ...EN, n: 'N' }, fr: { ...FR, n: 'n' } },
]

test('git keeps both sides where two branches add lines at one place', async () => {
  const app = await mergeBranches(NEW_KEYS, { hasAttributes: true })
  expect([app.isClean, (await check(app)).problems]).toEqual([true, []])
})

test('a conflict gets a clear message, and track resolves it with nothing lost', async () => {
  const app = await mergeBranches(NEW_KEYS, { hasAttributes: false })
  expect(app.isClean).toBe(false)
  expect((await check(app)).problems).toMatchObject([
    {
      severity: 'error',
      file: join(app.dir, FRENCH_RECORD),
      line: 7,
      message: 'The record of sources has a merge conflict.',
      fix: expect.stringContaining('intl-state track'),
    },
  ])
  app.write({ 'en.json': { ...EN, m: 'M2', n: 'N2' } })
  expect((await track(app)).added).toBe(0)
  expect(summaries((await check(app)).problems)).toEqual(['fr SOURCE_CHANGED m', 'fr SOURCE_CHANGED n'])
})
