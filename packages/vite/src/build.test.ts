import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { types } from 'node:util'
import { track } from '@intl-state/cli'
import { describe, expect, onTestFinished, test } from 'vitest'
import { app, VITES } from './fixtures/app.js'
import { PAGE, visit } from './fixtures/page.js'

const SERVER = { 'server.js': `export * from 'virtual:intl-state'\nexport { Intl } from '@intl-state/core'` }
const load = createRequire(import.meta.url)

describe.each(VITES)('Vite %s', (_, importVite) => {
  async function buildServer(made, options, config) {
    const { build } = await importVite()
    await build(made.config(options, { ...config, build: { ssr: 'server.js', outDir: 'server' } }))
    return load(join(made.root, 'server/server.js'))
  }

  test('each catalog is one request under a relative base, and a failed one is asked for again', async () => {
    const { build, preview } = await importVite()
    const made = app(PAGE)
    await build(made.config({}, { base: './' }))
    const server = await preview(
      made.config({}, { base: '/deep/path/', preview: { host: '127.0.0.1', port: 0 } }),
    )
    onTestFinished(() => server.close())
    const { page, requests, text, crashes } = await visit(server.resolvedUrls.local[0], 'fr-CH')
    const fetched = () =>
      requests.splice(0).flatMap((url) => /path\/assets\/(.*)-[\w-]{8}\.js/.exec(url)?.[1] ?? [])

    await expect.poll(text('h1')).toBe('2 tasses Salut')
    expect(fetched()).toEqual(['index', 'fr'])
    await page.click('button')
    await expect.poll(text('h2')).toBe('Acheter')
    expect(fetched()).toEqual(['fr-shop'])

    await page.route('**/de-*', (route) => route.abort(), { times: 1 })
    await page.selectOption('select', 'de')
    await expect.poll(text('output')).toBe('error')
    await page.selectOption('select', 'de')
    await expect.poll(text('h1, h2, button')).toBe('2 Tassen Tschüss,1,Buy')
    expect(fetched().sort()).toEqual(['de', 'de', 'en-shop'])
    expect(crashes).toEqual([])

    const assets = join(made.root, 'dist/assets')
    const having = (word) =>
      readdirSync(assets).filter((file) => word.test(readFileSync(join(assets, file), 'utf8')))
    expect(having(/PluralRules/)).toEqual([expect.stringMatching(/^index-/)])
    expect(having(/EXPECT_ARGUMENT_CLOSING_BRACE/)).toEqual([])
    expect(readdirSync(join(made.root, 'locale')).filter((name) => !/^(en|fr|de)\b/.test(name))).toEqual([
      'intl-state-env.d.ts',
      'intl-state-env.d.ts.map',
    ])
  })

  test('omitOutdated makes a translation fall back once its source has changed', async () => {
    const made = app({
      ...SERVER,
      'locale/en.json': { a: 'Free', b: 'Shop' },
      'locale/fr.json': { a: 'Gratuit', b: 'Boutique' },
    })
    await track({ dir: join(made.root, 'locale') })
    made.write({ 'locale/en.json': { a: 'Paid', b: 'Shop' } })
    const { Intl, languages } = await buildServer(made, { omitOutdated: true })
    await languages.load('fr')
    const lang = new Intl(languages.languageMap, 'fr')
    expect([lang.a(), lang.b()]).toEqual(['Paid', 'Boutique'])
  })

  test("a server loads the same catalogs, and names the client's chunks", async () => {
    const { build } = await importVite()
    const made = app({
      ...PAGE,
      ...SERVER,
      'index.html': '<script type="module" src="/client.js"></script>',
      'client.js': `import { languages } from 'virtual:intl-state'\nlanguages.load('fr')`,
      'locale/fr-CA.json': { bye: 'Bonsoir' },
    })
    await build(made.config({}, { base: '/shop/' }))
    const { Intl, languages, preloadUrls } = await buildServer(made, {}, { base: '/shop/' })
    await languages.load('fr-CA')
    const lang = new Intl(languages.languageMap, 'fr-CA')
    expect([lang.cups({ n: 1 }), lang.bye()]).toEqual(['1 tasse', 'Bonsoir'])

    const urls = preloadUrls({ preferences: ['fr-CA'], namespaces: ['shop'] })
    const files = urls.map((url) => readFileSync(join(made.root, url.replace(/^\/shop/, 'dist')), 'utf8'))
    expect(files.map((code) => /Bonsoir|Salut|Acheter/.exec(code)[0])).toEqual([
      'Bonsoir',
      'Salut',
      'Acheter',
    ])
  })

  test('a language with gaps is one chunk, whether it is JSON or a script', async () => {
    const made = app({
      ...PAGE,
      ...SERVER,
      'locale/fr.json': { bye: 'Salut' },
      'locale/de.ts': `export default { bye: () => 'Tschüss' }`,
    })
    const { Intl, languages } = await buildServer(made)
    for (const [code, bye] of Object.entries({ de: 'Tschüss', fr: 'Salut' })) {
      await languages.load([code, 'en'])
      const lang = new Intl(languages.languageMap, code)
      expect([lang.bye(), lang.cups({ n: 0 }), languages.isLoaded('en')]).toEqual([bye, '0 cups', false])
    }
  })

  test('a large flat catalog is packed, with or without ICU messages', async () => {
    const flat = (text) =>
      Object.fromEntries(Array.from({ length: 600 }, (_, at) => [`k${at}`, `${text} ${at}`]))
    const made = app({ ...SERVER, 'locale/en.json': flat('{name} has'), 'locale/fr.json': flat('Il y a') })
    const { Intl, languages } = await buildServer(made)
    await Promise.all([languages.load('en'), languages.load('fr')])
    const { languageMap } = languages
    expect(['en', 'fr'].map((code) => new Intl(languageMap, code).k7({ name: 'Ann' }))).toEqual([
      'Ann has 7',
      'Il y a 7',
    ])
    expect(types.isProxy(languageMap.messages('fr'))).toBe(true)
  })

  test('takes the settings of package.json, and its own options', async () => {
    const made = app({
      ...SERVER,
      'package.json': { type: 'module', intlState: { dir: 'texts', default: 'fr' } },
      'texts/fr.json': { a: 'un', b: 'deux' },
      'texts/de.json': { a: 'eins' },
      'texts/it.json': { a: '' },
      'report.js': 'export default (error) => { throw new Error(`heard ${error.code}`) }',
    })
    const options = {
      dir: undefined,
      pseudo: true,
      fillGaps: true,
      keepBlanks: true,
      errorHandler: 'report.js',
    }
    const { languages } = await buildServer(made, options)
    expect(languages.languageMap.availables).toEqual(['fr', 'de', 'it', 'fr-XA'])
    await Promise.all([languages.load('de'), languages.load('it')])
    expect(languages.isLoaded('fr')).toBe(false)
    expect(languages.languageMap.messages('de')).toEqual({ $: 'Deutsch', a: 'eins', b: 'deux' })
    expect(languages.languageMap.messages('it').a).toBe('')
    expect(() => languages.languageMap.errorHandler({ code: 'X' })).toThrow('heard X')
  })

  test('a build stops at an unreadable file, and tells of a translation that it leaves out', async () => {
    const { createLogger } = await importVite()
    const made = app({
      ...SERVER,
      'locale/en.json': { a: 'a', b: 'b' },
      'locale/fr.json': '{\n"a": "a"\n"b": "b"}',
    })
    await expect(buildServer(made)).rejects.toThrow(/locale.fr\.json:3: error: Broken JSON/)
    await expect(buildServer(made, { dir: undefined })).rejects.toThrow(/intl-state init/)

    made.write({ 'locale/fr.json': { a: 'a', b: '{' } })
    const warnings = []
    await buildServer(
      made,
      {},
      { customLogger: { ...createLogger('silent'), warn: (text) => warnings.push(text) } },
    )
    expect(warnings.join()).toMatch(/fr\.json:3: error: "b": Invalid ICU[^]*Not fully translated: fr 50%/)
  })
})
