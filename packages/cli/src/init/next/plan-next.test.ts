import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { format } from 'prettier'
import { expect, test } from 'vitest'
import { app } from '../../fixtures/new-app.js'
import { LAYOUT, NEXT_FILES, PAGE } from '../../fixtures/next-template.js'
import { init } from '../init.js'

function nextApp(files = {}, { store = 'mobx', version = '16.4.0', template = NEXT_FILES } = {}) {
  const dependencies = { next: version, react: '19', [store]: '*' }
  const made = app({ 'package.json': { dependencies }, ...template, ...files })
  for (const path of ['src/main.tsx', 'vite.config.ts']) rmSync(join(made.root, path))
  return { ...made, has: (path) => existsSync(join(made.root, path)) }
}

const EDITED_LAYOUT = `import type { Metadata } from "next";
import "../globals.css";
import { routing } from "../../lang/routing";
import { LanguageSelect } from "../../lang/LanguageSelect";
import { LangProviders } from "../../lang/LangProviders";
import { getLang } from "../../lang/get-lang";

export const metadata: Metadata = {
  title: "Tea",
};

export default async function RootLayout({ children }: LayoutProps<"/[lang]">) {
  const lang = await getLang();
  return (
    <html
      lang={lang.$locale}
      dir={lang.$dir}
      className="tall"
    >
      <body className="column">
        <LangProviders code={lang.$preferences[0]}>
          <header>{lang.hello({ name: "Next.js" })} <LanguageSelect /></header>
          {children}
        </LangProviders>
      </body>
    </html>
  );
}

export const generateStaticParams = routing.generateStaticParams;
`

test.each(['mobx', 'redux'])('moves a new app under [lang], once, in its own style: %s', async (store) => {
  const made = nextApp({}, { store })
  const { plan } = await init(made)
  expect(made.text('app/[lang]/layout.tsx')).toBe(EDITED_LAYOUT)
  expect(made.text('app/[lang]/page.tsx')).toBe(PAGE.replace('./', '../'))
  expect(['app/layout.tsx', 'app/page.tsx', 'proxy.ts', 'locale/fr.json'].filter(made.has)).toEqual([
    'proxy.ts',
    'locale/fr.json',
  ])
  for (const { file, content } of plan.writes.filter(({ isNew, file }) => isNew && /\.tsx?$/.test(file))) {
    const formatted = await format(content, { filepath: file, printWidth: 110 })
    expect(content).toBe(formatted)
  }
  expect((await init(made)).plan.writes).toEqual([])
})

test('writes JavaScript under src for an app that has its code there', async () => {
  const layout = LAYOUT.replace(/^import type.*\n|: Metadata|: LayoutProps<"\/">/gm, '')
  const made = nextApp({}, { template: { 'src/app/layout.js': layout, 'src/app/page.js': PAGE } })
  await made.init()
  expect(made.text('src/app/[lang]/layout.js')).toContain('await getLang()')
  expect(made.text('src/lang/LangProviders.jsx')).toContain('LangProviders({ code, children }) {')
  expect(made.has('src/proxy.js')).toBe(true)
})

test.each([
  ['another page', { 'app/test/page.mdx': '# Tea' }],
  ['a route handler', { 'app/feed/route.ts': '' }],
  ['a page of the other router', { 'pages/old.tsx': '' }],
  ['a test that imports the page', { '__tests__/home.test.tsx': `import Home from '../app/page'` }],
  ['a proxy', { 'middleware.ts': '' }],
  ['a static export', { 'next.config.ts': `export default { output: 'export' }` }],
  ['a local font', { 'app/layout.tsx': `${LAYOUT}localFont({ src: './tea.woff2' })` }],
  ['a hook in its layout', { 'app/layout.tsx': LAYOUT.replace('return', 'useId();\n  return') }],
])('moves nothing in an app with %s, and prints a whole layout', async (_, files) => {
  const made = nextApp(files)
  expect(await made.init()).toMatch(
    /Paste this into app\/\[lang\]\/layout\.tsx[^]*<LangProviders[^]*<\/html>/,
  )
  expect(made.text('app/layout.tsx')).toBe(files['app/layout.tsx'] ?? LAYOUT)
  // Before the move, the proxy would send every visitor to a 404, and `getLang` would fail the build.
  expect(['app/[lang]', 'proxy.ts', 'lang/get-lang.ts'].filter(made.has)).toEqual([])
})

test("prints the app's own layout, and finishes the work once the routes are moved", async () => {
  const made = nextApp({ 'app/about/page.tsx': PAGE, 'app/api/tea/route.ts': '' })
  const printed = await made.init()
  expect(printed).toContain(EDITED_LAYOUT.trimEnd())
  expect(printed).toMatch(/Paste this into lang\/get-lang\.ts[^]*Paste this into proxy\.ts/)

  mkdirSync(join(made.root, 'app/[lang]'))
  for (const name of ['layout.tsx', 'page.tsx', 'about'])
    renameSync(join(made.root, 'app', name), join(made.root, 'app/[lang]', name))
  expect(await made.init()).not.toContain('Paste')
  expect(made.text('app/[lang]/layout.tsx')).toMatch(/LayoutProps<"\/\[lang\]">[^]*<LangProviders/)
  expect(['proxy.ts', 'lang/get-lang.ts'].every(made.has)).toBe(true)
})

test("adds the slice to the app's Redux store, and leaves its Provider to the user", async () => {
  const store = `import { configureStore } from '@reduxjs/toolkit'
export const makeStore = () => configureStore({ reducer: { todos } })`
  const made = nextApp({ 'lib/store.ts': store }, { store: 'redux' })
  expect(await made.init()).toContain('take your own out')
  expect(made.text('lib/store.ts')).toContain('{ todos, lang: langSlice.reducer }')
  expect(made.text('lang/LangProviders.tsx')).toContain('import { makeStore } from "../lib/store"')
  expect(made.text('app/layout.tsx')).toBe(LAYOUT)
})

test('prints _app and the proxy for the Pages Router', async () => {
  const made = nextApp({}, { template: { 'pages/index.tsx': PAGE } })
  expect(await made.init()).toMatch(
    /withLang\(\)[^]*into pages\/_app\.tsx[^]*pageLang\?\.code[^]*into proxy\.ts/,
  )
  expect(made.has('lang/routing.ts')).toBe(true)
})

test.each([
  [/Upgrade to Next\.js 16\.3/, {}, { version: '^15.5.0' }],
  [/lang\/routing\.ts is taken/, { 'lang/routing.ts': 'export const mine = 1' }, {}],
])('writes no code where it says %s', async (message, files, options) => {
  const made = nextApp(files, options)
  expect(await made.init()).toMatch(message)
  expect(['app/[lang]', 'lang/languages.ts'].filter(made.has)).toEqual([])
})
