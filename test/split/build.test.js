import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { describe, expect, test } from 'vitest'
import { buildOwnCode, splits } from './support/builds.js'

const ANY_KEY = {
  'src/routes/any.jsx': `import { useT } from '../hooks.js'

export default ({ name }) => useT()[name]()`,
}

describe.each(splits)('Vite %s', (_, app) => {
  // Each stands after a gated import.
  test.each([
    ['loading', 'Mapped', 'routes/loading.jsx'],
    ['index', ' | ', 'app.jsx'],
  ])('the source map of %s leads %j to its place', (chunk, text, source) => {
    const assets = join(app.dist, 'assets')
    const file = readdirSync(assets).find((name) => name.startsWith(`${chunk}-`) && name.endsWith('.js'))
    const code = readFileSync(join(assets, file), 'utf8')
    const placeIn = (code, pattern) => {
      const lines = code.slice(0, code.search(pattern)).split('\n')
      return { line: lines.length, column: lines.at(-1).length }
    }
    const literal = new RegExp(`["'\`]${text.replace('|', '\\|')}["'\`]`)
    expect(code).toContain('intlState_')
    expect(
      originalPositionFor(
        new TraceMap(readFileSync(join(assets, `${file}.map`), 'utf8')),
        placeIn(code, literal),
      ),
    ).toMatchObject({
      source: expect.stringContaining(source),
      ...placeIn(readFileSync(join(app.root, 'src', source), 'utf8'), literal),
    })
  })

  test('prints what each chunk carries', () => {
    const printed = app.printed.info.join('\n')
    expect(printed).toContain('The code uses 58 of 64 messages.')
    expect(printed).toMatch(/\(shell\) +6 +0\.\d\d +0\n/)
    expect(printed).toMatch(/src\/routes\/destructured\.jsx +4 +0\.\d\d +\d+\n/)
    expect(printed).toMatch(/src\/routes\/passed\.jsx +26 +0\.\d\d +\d+ \d+\n/)
    expect(printed).toContain('Not split, and fetched whole: eo, en-XA.')
  })

  test('prints each place that keeps a group, under its cure', () => {
    expect(app.printed.info.join('\n')).toContain(`
A group is passed on or listed. Pass \`lang\`, or the messages that are needed.
  src/cities.jsx:4 keeps cities.* (20)
  src/routes/passed.jsx:9 keeps teas.* (6)
  src/routes/plain.jsx:18 keeps tabs.* (2)
  src/routes/wrapped.jsx:14 keeps tabs.* (2)
  src/routes/wrapped.jsx:17 keeps faq.* (2)
  src/routes/plain.jsx:9 keeps form.* (1)
  src/routes/wrapped.jsx:18 keeps form.* (1)
A key is computed. Write the keys out, or give them a longer prefix.
  src/routes/plain.jsx:23 keeps errors.* (2)
  src/routes/template.jsx:11 keeps status_* (2)
  src/routes/template.jsx:12 keeps kettle.lid.* (2)
  src/routes/template.jsx:13 keeps errors.* (2)
  src/routes/template.jsx:14 keeps errors.* (2)
Not split`)
  })
})

test('a key that could be any keeps the whole catalog, with one warning that has each place', async () => {
  const { printed } = await buildOwnCode({ split: true, keep: undefined }, { files: ANY_KEY })
  const warnings = printed.warn.filter((text) => text.includes('whole catalog'))
  expect(warnings).toHaveLength(1)
  const [cure, ...places] = warnings[0].split('\n')
  expect(cure).toMatch(/A key could be any.*"intlState.keep"/)
  expect(places).toContain('  src/app.jsx:18 keeps the whole catalog (64)')
  expect(places).toContain('  src/routes/any.jsx:3 keeps the whole catalog (64)')
  expect(printed.info.join()).toMatch(/\(shell\) +64 /)
})

test.each([
  ['comes from package.json', undefined, 6],
  ['as an option replaces that of package.json', ['*'], 64],
])('`keep` %s', async (_, keep, inShell) => {
  const files = { 'package.json': '{ "type": "module", "intlState": { "keep": ["server.*"] } }' }
  const { printed } = await buildOwnCode({ split: true, keep }, { files })
  expect(printed.warn.join()).not.toContain('whole catalog')
  expect(printed.info.join()).toMatch(new RegExp(`\\(shell\\) +${inShell} `))
})

test('warns of a pattern in `keep` that names nothing, and can do without the guess', async () => {
  const { printed, dist } = await buildOwnCode({ split: true, keep: ['sever.*'], preload: false })
  expect(printed.warn.join()).toContain('No key matches "sever.*"')
  expect(readFileSync(join(dist, 'index.html'), 'utf8').match(/<script/g)).toHaveLength(1)
})

test('splits nothing if the default language is a script, and says so', async () => {
  const { printed, dist } = await buildOwnCode({ split: true, defaultLanguage: 'eo', keep: [] })
  expect(printed.warn.join()).toContain('Nothing is split, because the default language is not JSON.')
  expect(readdirSync(join(dist, 'assets')).filter((name) => name.startsWith('messages-'))).toEqual([])
})

test('refuses a format in which chunks cannot import pieces', async () => {
  const build = { rollupOptions: { output: { format: 'cjs' } } }
  await expect(buildOwnCode({ split: true }, { build })).rejects.toThrow('needs a build of ES modules')
})
