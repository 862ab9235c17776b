import { expect, test } from 'vitest'
import { project } from '../../fixtures/project.js'

test('check of many languages fits a screen, with every error, and prints all on request', () => {
  const en = Object.fromEntries(Array.from({ length: 100 }, (_, at) => [`k${at}`, 'Text']))
  const codes = 'ar bg cs da de el es fi fr he hu it ja ko nl pl'.split(' ')
  const { run } = project({
    'en.json': en,
    ...Object.fromEntries(codes.map((code) => [`${code}.json`, { k0: '{' }])),
  })
  const lines = run('check', 'locale').stdout.trimEnd().split('\n')
  expect(lines.slice(0, 2)).toEqual(['     16  error    INVALID_ICU', '  1,584  warning  MISSING_KEY'])
  expect(lines.filter((line) => line.includes(': error: '))).toHaveLength(16)
  expect(lines).toHaveLength(26)
  expect(run('check', 'locale', '--all').stdout.match(/Not translated/g)).toHaveLength(1584)
})

test('check names the first few of every kind, however many errors come before them', () => {
  const keys = (prefix, count, text) =>
    Object.fromEntries(Array.from({ length: count }, (_, at) => [`${prefix}${at}`, text]))
  const { stdout } = project({
    'en.json': { ...keys('broken', 70, 'Text'), ...keys('missing', 24, 'Text'), lost: 'Hi {name}' },
    'fr.json': { ...keys('broken', 70, '{'), ...keys('stale', 4, 'Texte'), lost: 'Salut' },
  }).run('check', 'locale')
  expect(stdout.match(/(?<=: ")(missing|stale|lost)\d*/g).join(' ')).toBe(
    'lost missing0 missing1 missing2 stale0 stale1 stale2',
  )
  expect(stdout).toContain('32 more not shown. Add --all')
})

test('build says that messages are missing', () => {
  const { stdout } = project({ 'en.json': { a: 'A', b: 'B' }, 'fr.json': { a: 'Á' } }).run(
    'build',
    'locale',
    '-o',
    'out',
  )
  expect(stdout).toBe('Built 2 messages in 2 languages (en, fr 50%) to out: 1 translation missing.\n')
})

test('what the system refuses is a message', () => {
  const { status, stderr } = project({ 'en.json': { a: 'A' }, '../taken': '' }).run(
    'export',
    'locale',
    '-o',
    'taken/out',
  )
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/^taken.*: error: The system refused: not a directory/),
  ])
})
