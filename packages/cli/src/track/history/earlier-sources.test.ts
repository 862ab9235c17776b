import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { check } from '../../check/check.js'
import { project } from '../../fixtures/project.js'
import { importCatalogs } from '../../import/import-catalogs.js'
import { outdated, repository } from '../fixtures/repository.js'
import { track } from '../track.js'

const START = { 'en.json': { a: 'A1', b: 'B1', c: 'C1' }, 'fr.json': { a: 'a1', b: 'b1', c: 'c1' } }
const REWORDED = { 'en.json': { a: 'A2', b: 'B2', c: 'C1' } }

test('the first track finds the translations that are older than their source', async () => {
  const app = repository(START)
  app.commit(REWORDED)
  app.commit({ 'fr.json': { c: 'c1', b: 'b2', a: 'a1' } })
  const { problems } = await track(app)
  expect(problems).toMatchObject([{ key: 'a', message: expect.stringContaining('"A1", which is now "A2"') }])
  expect(await outdated(app)).toEqual(['fr a'])
})

test('work that is not committed counts as the latest commit', async () => {
  const app = repository(START)
  app.write({ ...REWORDED, 'fr.json': { a: 'a1', b: 'b2', c: 'c1' }, 'de.json': { a: 'neu' } })
  await track(app)
  expect(await outdated(app)).toEqual(['fr a'])
})

test('a translation from a branch is paired with the source that the branch had', async () => {
  const app = repository(START)
  app.git('switch', '--create', 'translator')
  app.commit({ 'fr.json': { a: 'a1, improved', b: 'b1', c: 'c1' } })
  app.git('switch', 'main')
  app.commit({ 'en.json': { a: 'A2', b: 'B1', c: 'C1' } })
  expect(app.merge('translator')).toBe(true)
  await track(app)
  expect(await outdated(app)).toEqual(['fr a'])
})

test('the history is followed past a broken version, another encoding and a move', async () => {
  const app = repository({ 'old/en.json': START['en.json'], 'old/fr.json': START['fr.json'] })
  app.commit({ 'old/en.json': REWORDED['en.json'] })
  app.git('mv', 'locale/old/en.json', 'locale/old/fr.json', 'locale')
  app.commit()
  app.commit({ 'fr.json': '{ "a": ' })
  app.commit({ 'fr.json': Buffer.from(`\uFEFF${JSON.stringify({ a: 'a1', b: 'b2', c: 'c1' })}`, 'utf16le') })
  await track(app)
  expect(await outdated(app)).toEqual(['fr a'])
})

test('a translation that nobody recorded is still paired with the source of its day', async () => {
  const app = repository(START)
  await track(app)
  app.commit({ 'fr.json': { a: 'a1, improved', b: 'b1', c: 'c1' } })
  app.commit({ 'en.json': { a: 'A2', b: 'B1', c: 'C1' } })
  await track(app)
  expect(await outdated(app)).toEqual(['fr a'])
})

test('the first track says that a shallow clone hides changes, and check needs no history', async () => {
  const app = repository(START)
  app.commit(REWORDED)
  const clone = (name) => {
    app.git('clone', '--depth', '1', pathToFileURL(app.root).href, name)
    return { dir: join(app.root, name, 'locale') }
  }
  expect((await track(clone('first'))).problems).toMatchObject([
    { message: expect.stringContaining('shallow') },
  ])
  await track(app)
  app.git('add', 'locale')
  app.git('commit', '--message', 'Track')
  expect(await outdated(clone('second'))).toEqual(['fr a', 'fr b'])
})

test('the first track says so when git cannot read the repository', async () => {
  const app = project({ ...START, '../.git': 'gitdir: gone' })
  expect((await track(app)).problems).toMatchObject([
    { message: expect.stringContaining('Git could not read') },
  ])
})

test("import starts the record from the history of i18next's files, and a second import keeps it", async () => {
  const english = { hi: 'Hi {{name}}', cup_one: 'A cup', cup_other: '{{count}} cups' }
  const app = repository({
    'en/translation.json': english,
    'de/translation.json': { hi: 'Hallo {{name}}', cup_one: 'Eine Tasse', cup_other: '{{count}} Tassen' },
  })
  app.commit({ 'en/translation.json': { ...english, cup_one: 'A mug' } })
  await importCatalogs(app)
  const { problems } = await check({ dir: app.out })
  expect(problems).toMatchObject([{ code: 'SOURCE_CHANGED', language: 'de', key: 'cup' }])
  await track({ dir: app.out, accept: ['cup'] })
  await importCatalogs({ ...app, force: true })
  expect((await check({ dir: app.out })).problems).toEqual([])
})
