import { basename } from 'node:path'
import { expect, test } from 'vitest'
import { summaries } from '../../fixtures/project.js'
import { exportCatalogs } from '../export-catalogs.js'
import { poFile, returning } from '../fixtures/translator.js'

const po = (language) => poFile('msgctxt "a"\nmsgid "A"\nmsgstr "X"', { language })
const withLanguages = (codes, returned) =>
  returning(
    { ...Object.fromEntries(codes.map((code) => [`${code}.json`, {}])), 'en.json': { a: 'A' } },
    returned,
  )

test.each([
  ['sr@latin.po', 'sr@latin', ['sr', 'sr-Latn'], 'sr-Latn'],
  ['sr@latin/LC_MESSAGES/app.po', 'sr', ['sr', 'sr-Latn'], 'sr-Latn'],
  ['sr_RS@latin.po', '', [], 'sr-Latn-RS'],
  ['zh_TW.Big5/app.po', 'zh_TW.Big5', ['zh', 'zh-TW'], 'zh-TW'],
  ['zh_TW.po', 'zh', ['zh', 'zh-TW'], 'zh-TW'],
  ['tl.po', 'fil', ['tl'], 'tl'],
  ['tl.po', 'fil', ['fil'], 'fil'],
  ['iw.po', 'he', ['he'], 'he'],
  ['no.po', 'nb', ['nb'], 'nb'],
  ['no.po', 'nb', ['nb', 'no'], 'no'],
  ['nb_NO.po', 'no', ['nb-NO'], 'nb-NO'],
  ['zh_Hans.po', 'zh_CN', ['zh-CN', 'zh-TW'], 'zh-CN'],
  ['zh_CN.po', 'zh_Hans', ['zh-Hans', 'zh-Hant'], 'zh-Hans'],
  ['zh_Hans.po', '', ['zh'], 'zh'],
  ['sk.po', 'Slovak', ['sk'], 'sk'],
])('%s that declares "%s", among %j, goes to %s', async (name, declared, codes, expected) => {
  const { files, problems } = await withLanguages(codes, { [name]: po(declared) }).merge()
  expect([files.map(({ file }) => basename(file)), problems]).toEqual([[`${expected}.json`], []])
})

test.each([
  ['zh', 'zh_Hant'],
  ['zh', 'zh_TW'],
  ['zh_CN', 'zh_Hant'],
  ['sr', 'sr@latin'],
  ['pt_PT', 'pt_BR'],
  ['nb', 'nn'],
])('%s.po is refused if it declares %s', async (code, declared) => {
  const app = withLanguages([code], { [`${code}.po`]: po(declared) })
  await expect(app.merge()).rejects.toThrow(`but it declares "${declared}"`)
})

test('--language does not send one script to another', async () => {
  const app = withLanguages(['zh'], { 'zh_TW.po': po('zh_TW') })
  await expect(app.merge({ language: 'zh' })).rejects.toThrow('It is in "zh-TW"')
})

test('a file whose language is unclear is named, and the rest are merged', async () => {
  const app = withLanguages(['fr'], { 'fr.po': po('fr'), 'pseudo.po': po(''), 'fa.po': po('de') })
  const { ok, changes, problems } = await app.merge()
  expect([ok, ...problems.map(({ file }) => basename(file))]).toEqual([false, 'fa.po', 'pseudo.po'])
  expect(changes).toMatchObject([{ language: 'fr' }])
})

test.each([
  ['es-ES', 'es'],
  ['es', 'es-ES'],
])('%s.po beside %s.json says that a language was added', async (code, own) => {
  const { problems } = await withLanguages([own], { [`${code}.po`]: po(code) }).merge()
  expect(summaries(problems)).toEqual([`${code} REVIEW undefined`])
  expect(problems[0]).toMatchObject({
    message: expect.stringContaining('was added'),
    fix: expect.stringContaining(`--language ${own}.`),
  })
})

test('a dry run does not say that a language was added', async () => {
  const { problems } = await withLanguages(['es'], { 'es-ES.po': po('es-ES') }).merge({ dryRun: true })
  expect(problems).toMatchObject([
    {
      message: 'The language "es-ES" would be added, beside "es".',
      fix: 'If the text is meant for "es", merge with --language es.',
    },
  ])
})

test('the advice for an added language works in both directions', async () => {
  const app = withLanguages(['es-ES'], { 'es.po': po('es') })
  await app.merge({ language: 'es-ES' })
  expect(app.json('es-ES.json')).toEqual({ a: 'X' })
})

test('export finds a language by another of its names', async () => {
  const app = withLanguages(['he', 'zh-Hans'])
  const { files } = await exportCatalogs({
    ...app,
    format: 'po',
    missing: true,
    languages: ['iw', 'he', 'zh_CN'],
  })
  expect(files.map(({ language }) => language)).toEqual(['he', 'zh-Hans'])
})
