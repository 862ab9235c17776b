import { expect, test } from 'vitest'
import { summaries } from '../../fixtures/project.js'
import { poFile, returning } from '../fixtures/translator.js'

const en = { door: 'Open', verb: 'Open', ok: 'OK', save: 'Save', quit: 'Quit' }
const fr = { door: 'Ouvert', verb: 'Ouvrir' }
const entry = (source, text, comment = '') => `${comment}\nmsgid "${source}"\nmsgstr "${text}"\n`

function returned(body, own = fr, language = 'fr') {
  return returning(
    { 'en.json': en, [`${language}.json`]: own },
    { [`${language}.po`]: poFile(body, { language }) },
  )
}

test.each(['#: door', '#: .door', '#: src/app.js:4 door:12'])(
  '%s picks one of two keys with one source',
  async (comment) => {
    const app = returned(entry('Open', 'Ouverte', comment))
    expect((await app.merge()).problems).toEqual([])
    expect(app.json('fr.json')).toEqual({ ...fr, door: 'Ouverte' })
  },
)

test('a source that two keys share fills both gaps, but replaces no translations that differ', async () => {
  const body = entry('Open', 'Ouverte', '#: src/app.js:4')
  expect((await returned(body, {}).merge()).changes).toHaveLength(2)
  const { changes, problems } = await returned(body).merge()
  expect([changes, summaries(problems)]).toEqual([[], ['fr NOT_MERGED door', 'fr NOT_MERGED verb']])
})

test('a file that mostly repeats its source is held back with one warning', async () => {
  const copies = entry('OK', 'OK') + entry('Save', 'Save')
  const app = returned(copies + entry('Quit', 'Quitter'))
  expect(await app.merge()).toMatchObject({
    changes: [{ key: 'quit' }],
    problems: [{ severity: 'warning', message: expect.stringContaining('2 of the 3') }],
    passedOver: { left: 2 },
  })
  expect((await app.merge({ keepSame: true })).changes).toHaveLength(2)
  expect((await returned(copies, {}, 'en-GB').merge()).changes).toHaveLength(2)
})

test('a word that is the same in both languages merges', async () => {
  const app = returned(entry('OK', 'OK') + entry('Quit', 'Quitter'))
  expect(await app.merge()).toMatchObject({ changes: [{ key: 'ok' }, { key: 'quit' }], problems: [] })
})
