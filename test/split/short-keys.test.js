import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { beforeAll, describe, expect, test } from 'vitest'
import { VITES } from '../../packages/vite/src/fixtures/app.ts'
import { expectedText } from './support/expected-text.js'
import { buildJsonApp, chunkCode, shortened } from './support/short-app.js'
import { visit } from './support/visit.js'

const SHARED = Array.from({ length: 20 }, (_, at) => `common.c${at}`)
const route = (texts, more = '') => `import { findMessage, translate } from '@intl-state/core'
import { useLang } from '../hooks.js'
import { Texts } from '../texts.jsx'
${more}
export default function Route() {
  const lang = useLang()
  globalThis.lang = lang
  return <Texts of={[${texts}]} />
}`

const EN = {
  direct: {
    plain: 'Plain',
    hello: 'Hello {name}',
    braces: "'{'{name}'}'",
    count: '{n, plural, one {# tea} other {# teas}}',
  },
  both: { string: 'String', prop: 'Prop', kept: 'Kept' },
  mode_a: 'Mode A',
  sent: 'Sent',
  twice: 'Twice',
  404: 'Not found',
  common: Object.fromEntries(SHARED.map((key) => [key.split('.')[1], key])),
}
/** Each language lacks other messages. */
const OWN = {
  en: EN,
  de: JSON.parse(JSON.stringify(EN).replaceAll(/:"/g, ':"de: ')),
  fr: {
    direct: { hello: 'Salut {name}', plain: 'Simple' },
    twice: 'Deux fois',
    sent: 'Envoyé',
    common: { c3: 'trois' },
  },
  'fr-CA': { direct: { hello: 'Allô {name}' }, common: { c3: 'trois CA', c19: 'dix-neuf' } },
  ru: { direct: { count: '{n, plural, one {# чай} few {# чая} many {# чаёв} other {# чая}}' } },
}
const catalogs = Object.entries(OWN).map(([code, messages]) => {
  const file = `locale/${code}.json`
  const base = JSON.parse(readFileSync(join(import.meta.dirname, 'app', file), 'utf8'))
  return [file, JSON.stringify({ ...base, ...messages })]
})
const shared = SHARED.map((key) => `lang.${key}()`)
const files = {
  ...Object.fromEntries(catalogs),
  'src/hooks.js': `export { useLang } from '@intl-state/redux'`,
  'src/routes/direct.jsx': route(`lang.direct.plain(), lang.direct.hello({ name: 'Mapped' }),
    lang.direct.braces({ name: 'Ann' }), lang.direct.count({ n: 21 }), lang.twice(), lang.sent(), lang['404'](), ${shared}`),
  'src/routes/shared.jsx': route(shared),
  'src/routes/both.jsx': route(
    `lang.both.string(), translate(lang, 'both.string'), lang.both.prop(), read({ lang }), lang.both.kept(),
    findMessage(lang, atob('Ym90aC5rZXB0'))(), lang.mode_a(), lang[\`mode_\${atob('YQ')}\`](), useLang().twice()`,
    'const read = (props) => props.lang.both.prop()',
  ),
}
const options = { keep: ['server.*', 'both.kept'] }

describe.each(VITES)('Vite %s', (_, importVite) => {
  let whole, split
  beforeAll(async () => {
    whole = await buildJsonApp(importVite, {}, { files })
    const config = { files, hasServer: true, build: { sourcemap: true } }
    split = await buildJsonApp(importVite, { ...options, split: true }, config)
  }, 180_000)

  async function open(app, preferences, route) {
    const visitor = await visit(app, preferences)
    await visitor.ready()
    await visitor.go(route)
    return visitor
  }

  test('shortens the keys that only direct calls read, and no others', () => {
    const direct = ['plain', 'hello', 'braces', 'count'].map((key) => `direct.${key}`)
    const ofApp = [
      'title',
      'cups',
      'loading',
      'kettle.name',
      'flat.dotted.key',
      'terms',
      'inner',
      'kettle.state.cold',
    ]
    expect(shortened(split)).toEqual([...direct, 'twice', 'sent', '404', ...SHARED, ...ofApp].sort())
    expect(chunkCode(split, 'direct')).not.toMatch(/hello|common|twice/)
    expect(chunkCode(split, 'both')).toMatch(/\.both\.string\(\).*\.both\.kept\(\).*\.mode_a\(\)/s)
    expect(split.printed.info.join()).toContain(
      '56 of 64 direct calls on `useLang()` have short keys, for 35 messages.',
    )
  })

  test.each(['en', 'de', 'fr', 'fr-CA', 'ru', 'ru,fr-CA'])('reads the same in %s', async (preferences) => {
    const [expected, actual] = [
      await open(whole, preferences, 'both'),
      await open(split, preferences, 'both'),
    ]
    expect(await actual.text()).toBe(await expected.text())
    for (const route of ['shared', 'direct']) expect(await actual.go(route)).toBe(await expected.go(route))
    expect(actual.messages().filter((name) => !/\.\d/.test(name))).toEqual([])
    expect(actual.errors).toEqual([])
  })

  test('a key from data that the code also calls heals, and whole languages answer short keys', async () => {
    const [expected, actual] = [await open(whole, 'fr-CA', 'shared'), await open(split, 'fr-CA', 'shared')]
    for (const { page } of [expected, actual]) {
      await page.evaluate(() => window.app.dispatch({ type: 'toast', payload: { key: 'sent' } }))
    }
    await expect.poll(() => actual.text('aside')).toBe('Envoyé')
    expect(actual.errors).toEqual([expect.stringContaining('MISSED_KEY sent fr-CA')])
    expect(actual.messages()).toEqual(expect.arrayContaining(['en', 'fr', 'fr-CA']))
    expect(await actual.go('direct')).toBe(await expected.go('direct'))
    for (const code of ['ru', 'de', 'en']) {
      await Promise.all([expected.choose(code), actual.choose(code)])
      expect(await actual.text()).toBe(await expected.text())
    }
    expect(actual.messages()).toEqual(['de', 'ru'])
  })

  test('no listing shows a short key, and no number finds one', async () => {
    const list = () => {
      const { lang } = window
      const keys = []
      for (const key in lang) keys.push(key)
      const catalogs = ['fr', 'en'].map((code) => Object.keys(lang.$languageMap.messages(code)))
      return { keys, own: Object.keys(lang), inCatalogs: catalogs.flat() }
    }
    const [expected, actual] = [await open(whole, 'fr', 'direct'), await open(split, 'fr', 'direct')]
    const first = await actual.page.evaluate(list)
    expect(first.keys).toContain('teas')
    expect(JSON.stringify(first)).not.toMatch(/\$\d/)
    // To list `lang` is a miss, which brings the rest.
    const { keys } = await expected.page.evaluate(list)
    await expect.poll(async () => (await actual.page.evaluate(list)).keys).toEqual(keys)
    expect(JSON.stringify(await actual.page.evaluate(list))).not.toMatch(/\$\d/)
    expect(await actual.page.evaluate(() => [typeof window.lang[1], typeof window.lang.$1])).toEqual([
      'undefined',
      'function',
    ])
  })

  test('a page that a server rendered with real keys hydrates with short ones', async () => {
    const { render } = await import(join(split.root, 'server/server.js'))
    const html = await render(readFileSync(join(split.dist, 'index.html'), 'utf8'), ['fr-CA'], 'direct')
    const visitor = await visit(split, '', { html })
    await visitor.page.waitForSelector('main[data-hydrated]')
    expect(await visitor.text()).toBe(await expectedText(whole, 'fr-CA', 'direct'))
    expect(visitor.messages()).toHaveLength(html.match(/rel="modulepreload"/g).length)
    expect(visitor.errors).toEqual([])
  })

  test('the source map leads past short keys to the right place', () => {
    const code = chunkCode(split, 'direct')
    const map = readFileSync(join(split.dist, 'assets', /sourceMappingURL=(\S+)/.exec(code)[1]), 'utf8')
    const placeIn = (code) => {
      const lines = code.slice(0, code.search(/["'`]Mapped/)).split('\n')
      return { line: lines.length, column: lines.at(-1).length }
    }
    expect(code).toMatch(/\.\$\d+\(\{name:.Mapped/)
    expect(originalPositionFor(new TraceMap(map), placeIn(code))).toMatchObject({
      source: expect.stringContaining('direct.jsx'),
      ...placeIn(files['src/routes/direct.jsx']),
    })
  })
})

describe('a chunk that another plugin has changed', () => {
  async function openChanged(change) {
    const handler = (code) => ({ code: change(code), map: null })
    const plugins = [{ name: 'change', renderChunk: { order: 'pre', handler } }]
    const app = await buildJsonApp(() => import('vite'), { ...options, split: true }, { files, plugins })
    const visitor = await visit(app, 'de')
    await visitor.ready()
    await visitor.go('direct')
    await expect.poll(() => visitor.text('main')).toMatch(/^de: Plain\s+de: Hello Mapped\s+de: \{Ann\}/)
    return { app, visitor }
  }

  test('still gets its short keys', async () => {
    const { app, visitor } = await openChanged((code) => code.replaceAll('\n', '\n '))
    expect(chunkCode(app, 'direct')).not.toContain('hello')
    expect(visitor.errors).toEqual([])
  })

  test('heals, with a warning from the build, where its calls cannot be found', async () => {
    const { app, visitor } = await openChanged((code) =>
      code.replace('lang.direct.plain', '[lang][0].direct.plain'),
    )
    expect(app.printed.warn.join()).toMatch(/Another plugin has rewritten 1 of the calls in assets\/direct/)
    expect(visitor.errors).toEqual([expect.stringContaining('MISSED_KEY direct.plain de')])
  })
})
