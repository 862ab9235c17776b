import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { beforeAll, describe, expect, test } from 'vitest'
import { VITES } from '../../packages/vite/src/fixtures/app.ts'
import { buildApp } from './support/build-app.js'

const vite = () => import('vite')
const ANY_KEY = {
  'src/routes/any.jsx': `import { useLang } from '@intl-state/redux'

export default ({ name }) => useLang()[name]()`,
}

describe.each(VITES)('Vite %s', (_, importVite) => {
  let app
  beforeAll(async () => {
    app = await buildApp(importVite, { split: true }, { build: { sourcemap: true } })
  }, 180_000)

  // Each stands after a list of names, a gated import, or both.
  test.each([
    ['loading', 'Mapped', 'routes/loading.jsx'],
    ['nested', '#terms', 'routes/nested.jsx'],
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
    expect(printed).toContain('The code uses 53 of 59 messages.')
    expect(printed).toMatch(/\(shell\) +6 +0\.\d\d +0\n/)
    expect(printed).toMatch(/src\/routes\/destructured\.jsx +4 +0\.\d\d +\d+\n/)
    expect(printed).toMatch(/src\/routes\/passed\.jsx +26 +0\.\d\d +\d+ \d+\n/)
    expect(printed).toContain('Not split, and fetched whole: eo, en-XA.')
    expect(printed).toContain('No call has a short key: a language that is not split')
  })

  test('prints each place that keeps a group, under its cure', () => {
    expect(app.printed.info.join('\n')).toContain(`
A group is passed on or listed. Pass \`lang\`, or the messages that are needed.
  src/cities.jsx:4 keeps cities.* (20)
  src/routes/passed.jsx:9 keeps teas.* (6)
A key is computed. Write the keys out, or give them a longer prefix.
  src/routes/template.jsx:11 keeps status_* (2)
  src/routes/template.jsx:12 keeps kettle.lid.* (2)
  src/routes/template.jsx:13 keeps errors.* (2)
  src/routes/template.jsx:14 keeps errors.* (2)
Not split`)
  })
})

test('a key that could be any keeps the whole catalog, with one warning that has each place', async () => {
  const { printed } = await buildApp(vite, { split: true, keep: undefined }, { files: ANY_KEY })
  const warnings = printed.warn.filter((text) => text.includes('whole catalog'))
  expect(warnings).toHaveLength(1)
  const [cure, ...places] = warnings[0].split('\n')
  expect(cure).toMatch(/A key could be any.*"intlState.keep"/)
  expect(places).toContain('  src/app.jsx:18 keeps the whole catalog (59)')
  expect(places).toContain('  src/routes/any.jsx:3 keeps the whole catalog (59)')
  expect(printed.info.join()).toMatch(/\(shell\) +59 /)
})

test.each([
  ['comes from package.json', undefined, 6],
  ['as an option replaces that of package.json', ['*'], 59],
])('`keep` %s', async (_, keep, inShell) => {
  const files = { 'package.json': '{ "type": "module", "intlState": { "keep": ["server.*"] } }' }
  const { printed } = await buildApp(vite, { split: true, keep }, { files })
  expect(printed.warn.join()).not.toContain('whole catalog')
  expect(printed.info.join()).toMatch(new RegExp(`\\(shell\\) +${inShell} `))
})

test('warns of a pattern in `keep` that names nothing, and can do without the guess', async () => {
  const { printed, dist } = await buildApp(vite, { split: true, keep: ['sever.*'], preload: false })
  expect(printed.warn.join()).toContain('No key matches "sever.*"')
  expect(readFileSync(join(dist, 'index.html'), 'utf8').match(/<script/g)).toHaveLength(1)
})

test('refuses a format in which chunks cannot import pieces', async () => {
  const build = { rollupOptions: { output: { format: 'cjs' } } }
  await expect(buildApp(vite, { split: true }, { build })).rejects.toThrow('needs a build of ES modules')
})
