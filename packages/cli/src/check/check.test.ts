import { join } from 'node:path'
import { expect, test } from 'vitest'
import { project, summaries } from '../fixtures/project.js'
import { check } from './check.js'

const BOATS = '{n, plural, one {# boat} other {# boats}}'

test('says where an apostrophe swallowed an argument, and how to mend it', async () => {
  const app = project({ 'en.json': { a: 'A', from: 'From {town}' }, 'fr.json': { a: 'A', from: "D'{town}" } })
  expect(await check(app)).toMatchObject({
    ok: false,
    problems: [
      {
        severity: 'error',
        code: 'LOST_ARGUMENT',
        file: join(app.dir, 'fr.json'),
        line: 3,
        key: 'from',
        message: 'The translation lost {town}.',
        fix: expect.stringContaining("double it ('')"),
      },
    ],
  })
})

test('finds lost and invented tags, and duplicate keys', async () => {
  const { problems } = await check(
    project({
      'en.json': { a: '<b>A</b>', g: { b: 'B' } },
      'de.json': '{"a": "<i>A</i>", "g": {"b": "1",\n"b": "2"}}',
      'fr.ts': `export default { a: () => '',\n a: () => '', g: { b: '' } }`,
    }),
  )
  expect(summaries(problems)).toEqual([
    'de DUPLICATE_KEY g.b',
    'de INVENTED_ARGUMENT a',
    'de LOST_ARGUMENT a',
    'fr DUPLICATE_KEY a',
  ])
  expect(problems.map(({ line }) => line)).toEqual([2, 1, 1, 2])
})

test('asks for the plural forms that everyday counts need', async () => {
  const { ok, problems } = await check(
    project({
      'en.json': { a: BOATS },
      'de.json': { a: '{n, plural, =1 {ein Boot} other {# Boote}}' },
      'it.json': { a: BOATS },
      'ja.json': { a: '{n}隻' },
      'ru.json': { a: BOATS },
    }),
  )
  expect([ok, summaries(problems)]).toEqual([true, ['ru MISSING_PLURAL a']])
  expect(problems[0].fix).toBe('Add many {…} for counts such as 0, and few {…} for counts such as 2.')
})

test('an argument that only picks a branch may be dropped', async () => {
  const report = await check(
    project({ 'en.json': { a: '{g, select, f {her} other {their}}' }, 'fi.json': { a: 'hänen' } }),
  )
  expect(report).toMatchObject({ ok: true, problems: [{ code: 'LOST_ARGUMENT', severity: 'warning' }] })
})

test('missing translations fail only below the minimum, and a region leans on its language', async () => {
  const app = project({
    'en.json': { a: 'A', b: 'B' },
    'en/ns.json': { c: 'C' },
    'zh.json': { a: '甲', b: '' },
    'zh-SG.json': { b: '乙' },
    'zh-TW.json': { b: '乙' },
  })
  const report = await check(app)
  expect(report.ok).toBe(true)
  expect(
    report.languages.map(({ code, translated, missing, percent }) => [code, translated, missing, percent]),
  ).toEqual([
    ['en', 3, 0, 100],
    ['zh', 1, 2, 33.3],
    ['zh-SG', 1, 1, 66.6],
    ['zh-TW', 1, 2, 33.3],
  ])
  expect(report.problems.slice(0, 2)).toMatchObject([
    { code: 'MISSING_KEY', key: 'b', file: join(app.dir, 'zh.json'), line: 3 },
    { code: 'MISSING_KEY', key: 'c', file: join(app.dir, 'zh/ns.json'), line: 1 },
  ])
  expect((await check({ ...app, minCoverage: 33.3 })).ok).toBe(true)
  const { problems } = await check({ ...app, minCoverage: 50 })
  expect(problems.filter(({ severity }) => severity === 'error').map(({ language }) => language)).toEqual([
    'zh',
    'zh-TW',
  ])
})

test('an unreadable file is a problem like any other', async () => {
  const app = project({ 'en.json': { a: 'A' }, 'de.json': '{', 'fr.json': { b: 'B' } })
  expect((await check(app)).problems.map(({ code }) => code)).toEqual([
    'INVALID_FILE',
    'STALE_KEY',
    'MISSING_KEY',
  ])
  expect(await check({ ...app, defaultLanguage: 'de' })).toMatchObject({
    ok: false,
    problems: [{ code: 'INVALID_FILE' }],
  })
})
