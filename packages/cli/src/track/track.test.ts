import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { check } from '../check/check.js'
import { project, readFolder, summaries } from '../fixtures/project.js'
import { outdated } from './fixtures/repository.js'
import { recordTranslations } from './record-translations.js'
import { track } from './track.js'
import { writeFiles } from '../write-files.js'

const FREE = { returns: 'Returns are free', title: 'Shop' }
const PAID = { ...FREE, returns: 'Returns cost 5 euros' }
const FRENCH = { returns: 'Retours gratuits', title: 'Boutique' }
const GERMAN = { returns: 'Rückgabe kostenlos', title: 'Laden' }

/** A tracked project whose English has just been reworded. */
async function reworded() {
  const app = project({ 'en.json': FREE, 'de.json': GERMAN, 'fr.json': FRENCH })
  expect(await track(app)).toEqual({ added: 4, accepted: 0, problems: [] })
  expect(await check({ ...app, strict: true })).toMatchObject({ ok: true, problems: [] })
  app.write({ 'en.json': PAID })
  return app
}

test('a reworded source is a warning with both texts, which fails a strict check', async () => {
  const app = await reworded()
  const { ok, problems } = await check(app)
  expect([ok, (await check({ ...app, strict: true })).ok]).toEqual([true, false])
  expect(problems[1]).toEqual({
    severity: 'warning',
    code: 'SOURCE_CHANGED',
    file: join(app.dir, 'fr.json'),
    line: 2,
    language: 'fr',
    key: 'returns',
    message: 'It was translated from "Returns are free", which is now "Returns cost 5 euros".',
    fix: 'Translate it again. If the meaning is the same, run: intl-state track --accept returns',
  })
})

test('without a record, nothing is reported', async () => {
  const app = project({ 'en.json': PAID, 'fr.json': FRENCH })
  expect(await check({ ...app, strict: true })).toMatchObject({ ok: true, problems: [] })
})

test('tracking again clears no flag, and changes no file', async () => {
  const app = await reworded()
  const before = readFolder(app.dir)
  expect(summaries((await track(app)).problems)).toEqual([
    'de SOURCE_CHANGED returns',
    'fr SOURCE_CHANGED returns',
  ])
  expect(readFolder(app.dir)).toEqual(before)
})

test('a translation is up to date once its text changes, and check asks to record it', async () => {
  const app = await reworded()
  app.write({ 'fr.json': { ...FRENCH, returns: 'Retours à 5 euros' } })
  const { problems } = await check(app)
  expect(summaries(problems)).toEqual(['de SOURCE_CHANGED returns', 'fr NOT_RECORDED undefined'])
  expect(problems[1].message).toContain('"returns"')
  expect((await track(app)).added).toBe(1)
  app.write({ 'en.json': FREE })
  expect(summaries((await check(app)).problems)).toEqual(['fr SOURCE_CHANGED returns'])
})

test('an accepted rewording stands until the next one', async () => {
  const app = await reworded()
  expect(await track({ ...app, accept: ['returns'] })).toEqual({ added: 0, accepted: 2, problems: [] })
  expect(await outdated(app)).toEqual([])
  app.write({ 'en.json': { ...FREE, returns: 'No returns' } })
  expect(await outdated(app)).toEqual(['de returns', 'fr returns'])
})

test('accepting a mended typo does not hide an earlier rewording that one language missed', async () => {
  const app = await reworded()
  app.write({ 'fr.json': { ...FRENCH, returns: 'Retours à 5 euros' } })
  await track(app)
  app.write({ 'en.json': { ...FREE, returns: 'Returns cost 5 euros.' } })
  await expect(track({ ...app, accept: ['returns'] })).rejects.toThrow(
    /de from "Returns are free"; fr from "Returns cost 5 euros".*--language/,
  )
  await track({ ...app, accept: ['returns'], languages: ['FR'] })
  expect(await outdated(app)).toEqual(['de returns'])
})

test.each([
  [{ accept: ['returns', 'retruns'] }, 'no message "retruns"'],
  [{ accept: ['returns'], languages: ['es'] }, 'no translation into "es"'],
])('%j is refused, and nothing is accepted', async (options, reason) => {
  const app = await reworded()
  await expect(track({ ...app, ...options })).rejects.toThrow(reason)
  expect(await outdated(app)).toHaveLength(2)
})

test.each([
  [
    'its key is renamed',
    { 'en.json': { back: PAID.returns }, 'fr.json': { back: FRENCH.returns } },
    'fr back',
  ],
  ['its source is gone for a while', { 'en.json': { title: 'Shop' } }, 'fr returns'],
])('a flag survives when %s', async (_, files, flagged) => {
  const app = await reworded()
  app.write(files)
  await track(app)
  app.write({ 'en.json': { ...PAID, back: PAID.returns } })
  expect(await outdated(app)).toContain(flagged)
})

test('spacing, notes and the layout of the file are no rewording', async () => {
  const app = project({ 'en.json': { 'a.b': 'Café {n}' }, 'pt_BR.json': { 'a.b': 'Cafezinho {n}' } })
  await track(app)
  rmSync(join(app.dir, 'pt_BR.json'))
  app.write({
    'en.json': { a: { b: { defaultMessage: 'Cafe\u0301\n  {n}', description: 'A drink' } } },
    'pt-BR.json': { a: { b: 'Cafezinho {n}' } },
  })
  expect((await check(app)).problems).toEqual([])
})

test('a key is accepted with its namespace, and is quoted for the shell', async () => {
  const app = project({ 'en/shop.json': { "It's $5": 'A' }, 'fr/shop.json': { "It's $5": 'a' } })
  await track(app)
  app.write({ 'en/shop.json': { "It's $5": 'B' } })
  expect((await check(app)).problems[0].fix).toContain(String.raw`--accept 'shop.It'\''s $5'`)
  expect((await track({ ...app, accept: ["shop.It's $5"] })).accepted).toBe(1)
})

test('a function is out of date when its words change, and not when its code is tidied', async () => {
  const english = (cost, name) =>
    `function fee(${name}) { return '${cost} ' + ${name} }\nexport default { fee, cost: (${name}) => \`${cost} \${${name}}\`, plain: '${cost}' }`
  const app = project({
    'en.ts': english('Free for', 'n'),
    'fr.ts': 'export default { fee: (n) => `Gratuit ${n}`, cost: (n) => `Gratuit ${n}`, plain: "Gratuit" }',
  })
  await track(app)
  app.write({ 'en.ts': english('Free for', 'days') })
  expect((await check(app)).problems).toEqual([])
  app.write({ 'en.ts': english('Paid after', 'days') })
  expect(await outdated(app)).toEqual(['fr fee', 'fr cost', 'fr plain'])
})

test('a command records the translations that it writes, with the source that they were made from', async () => {
  const app = await reworded()
  const written = { namespace: '', path: ['returns'], text: 'Neu' }
  app.write({ 'de.json': { ...GERMAN, returns: 'Neu' }, 'fr.json': { ...FRENCH, returns: 'Neu' } })
  const translations = [
    { ...written, language: 'de', madeFrom: PAID.returns },
    { ...written, language: 'fr', madeFrom: FREE.returns },
  ]
  writeFiles(recordTranslations(app.dir, translations))
  expect(summaries((await check(app)).problems)).toEqual(['fr SOURCE_CHANGED returns'])
  expect(recordTranslations(app.out, translations)).toEqual([])
})

test('an out-of-date translation keeps showing, unless the build is told to leave it out', async () => {
  const app = await reworded()
  app.write({ 'es.ts': `export default { returns: 'Gratis', title: 'Tienda' }`, 'en.json': FREE })
  await track(app)
  app.write({ 'en.json': PAID })
  expect((await app.built()).lang('fr').returns()).toBe(FRENCH.returns)

  const { lang, problems, languages } = await app.built({ out: join(app.root, 'safe'), omitOutdated: true })
  expect([lang('fr').returns(), lang('es').returns()]).toEqual([PAID.returns, PAID.returns])
  expect([lang('fr').title(), lang('es').title()]).toEqual(['Boutique', 'Tienda'])
  expect(problems.map(({ code }) => code)).toEqual(Array(3).fill('SOURCE_CHANGED'))
  expect(languages.map(({ percent }) => percent)).toEqual([100, 50, 50, 50])
})

test('a build that is told to leave them out says so when there is no record', async () => {
  const { problems } = await project({ 'en.json': PAID, 'fr.json': FRENCH }).built({ omitOutdated: true })
  expect(problems).toMatchObject([{ code: 'NOT_RECORDED' }])
})

test('the commands fail CI for a rewording until it is accepted', async () => {
  const { run } = await reworded()
  expect(run('check', 'locale', '--strict')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/0 errors, 2 warnings.*fails, because --strict/s),
  })
  expect(run('track', 'locale', '--accept', 'returns', '--language', 'fr')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Recorded 0 new translations, and accepted 1: 1 out of date.'),
  })
  expect(run('track', 'locale', '--accept', 'returns', '--language', 'fr').stdout).toContain('accepted 0')
})
