import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { app, repository, VITES } from './fixtures/app.js'
import { PAGE, visit } from './fixtures/page.js'

const SERVER = { 'server.js': `export * from 'virtual:intl-state'\nexport { Intl } from '@intl-state/core'` }
const LOCAL = { host: '127.0.0.1', port: 0 }
const load = createRequire(import.meta.url)

describe.each(VITES)('Vite %s', (_, importVite) => {
  test('follows a folder that is reached through a link in node_modules', async () => {
    const made = app({ 'web/package.json': {}, 'texts/locale/en.json': { hi: 'Hi' } })
    mkdirSync(join(made.root, 'web/node_modules'))
    symlinkSync(join(made.root, 'texts'), join(made.root, 'web/node_modules/texts'), 'junction')
    const { createServer } = await importVite()
    const server = await createServer(
      made.config(
        { dir: 'node_modules/texts/locale' },
        { root: join(made.root, 'web'), server: { middlewareMode: true, ws: false } },
      ),
    )
    onTestFinished(() => server.close())
    async function text() {
      const { languages } = await server.ssrLoadModule('virtual:intl-state')
      await languages.load('en')
      return languages.languageMap.messages('en').hi
    }
    expect(await text()).toBe('Hi')
    await expect.poll(() => server.watcher.getWatched()[join(made.root, 'texts/locale')]).toContain('en.json')
    made.write({ 'texts/locale/en.json': { hi: 'Hello' } })
    await expect.poll(text).toBe('Hello')
  })

  test('a server environment of any name does not import the plugin', async () => {
    const made = app({ 'web/server.js': SERVER['server.js'], 'web/locale/en.json': { hi: 'Hi' } })
    // A copy, since Vite bundles a linked package in any case.
    for (const file of ['package.json', 'dist'])
      cpSync(
        join(repository, 'packages/vite', file),
        join(made.root, 'web/node_modules/@intl-state/vite', file),
        { recursive: true },
      )
    const { createBuilder } = await importVite()
    const root = join(made.root, 'web')
    const api = { consumer: 'server', build: { rollupOptions: { input: join(root, 'server.js') } } }
    const builder = await createBuilder(made.config({}, { root, environments: { api } }))
    const { output } = await builder.build(builder.environments.api)
    expect(output.flatMap(({ imports }) => imports).join()).not.toContain('@intl-state/vite')
  })

  test.each(['iife', 'es'])('a worker of the format %s translates', async (format) => {
    const made = app({
      'index.html': '<link rel="icon" href="data:,"><script type="module" src="/main.js"></script>',
      'main.js': `new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }).onmessage = ({ data }) => (document.body.textContent = data)`,
      'worker.js': `import { Intl } from '@intl-state/core'
        import { languages } from 'virtual:intl-state'
        languages.load('fr').then(() => postMessage(new Intl(languages.languageMap, 'fr').cups({ n: 2 })))`,
      'locale/en.json': PAGE['locale/en.json'],
      'locale/fr.json': PAGE['locale/fr.json'],
    })
    const { build, preview } = await importVite()
    await build(made.config({}, { worker: { format } }))
    const server = await preview(made.config({}, { preview: LOCAL }))
    onTestFinished(() => server.close())
    await expect.poll((await visit(server.resolvedUrls.local[0])).text('body')).toBe('2 tasses')
    const assets = join(made.root, 'dist/assets')
    const worker = readdirSync(assets).find((file) => file.startsWith('worker'))
    expect(readFileSync(join(assets, worker), 'utf8').includes('Bye')).toBe(format === 'iife')
  })

  test("text that looks like one of the build's placeholders stays text", async () => {
    const text =
      '__VITE_PUBLIC_ASSET__12345678__ __VITE_ASSET__abcdefgh__ __VITE_CSS_URL__ab__ __VITE_PRELOAD__ !~{001}~ "\\'
    const escaped = text.replace('{001}', "'{001}'")
    const made = app({
      ...SERVER,
      'locale/en.json': { $: text, [text]: escaped, icu: `{n} ${escaped}` },
      'locale/fr.ts': `export default { ${JSON.stringify(text)}() { return ${JSON.stringify(text)} }, icu: ({ n }) => \`\${n} ${text}\\\` }`,
    })
    const { build } = await importVite()
    await build(made.config({}, { build: { ssr: 'server.js', minify: true } }))
    const { Intl, languages } = load(join(made.root, 'dist/server.js'))
    for (const code of ['en', 'fr']) {
      await languages.load(code)
      const lang = new Intl(languages.languageMap, code)
      expect([lang[text](), lang.icu({ n: 'N' })]).toEqual([text, `N ${text}`])
    }
    expect(languages.languageMap.messages('en').$).toBe(text)
  })
})

test("under Vite 8's bundledDev, edits and new languages show, and the page keeps its state", async () => {
  const made = app(PAGE)
  const { createServer } = await import('vite')
  const server = await createServer(made.config({}, { server: LOCAL, experimental: { bundledDev: true } }))
  onTestFinished(() => server.close())
  await server.listen()
  const { page, text, crashes } = await visit(server.resolvedUrls.local[0], 'fr')
  const shows = (expected) => expect.poll(text('h1, button, h2'), { timeout: 30_000 }).toBe(expected)
  await shows('2 tasses Salut,0')
  await page.click('button')
  await shows('2 tasses Salut,1,Acheter')
  for (const bye of ['Adieu', 'Ciao']) {
    made.write({ 'locale/fr.json': { ...PAGE['locale/fr.json'], bye } })
    await shows(`2 tasses ${bye},1,Acheter`)
  }
  made.write({ 'locale/it.json': { bye: 'Ciao' } })
  await expect.poll(text('option')).toBe('en,de,fr,it')
  // The bundler has a watcher of its own, and may show the language before the plugin has written its type.
  await expect
    .poll(() => readFileSync(join(made.root, 'locale/intl-state-env.d.ts'), 'utf8'))
    .toContain(`| 'it'`)
  expect(crashes).toEqual([])
}, 120_000)
