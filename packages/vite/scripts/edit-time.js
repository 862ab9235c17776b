// Measures how long an edit to a JSON catalog takes to show in an open page, under the dev server.
// Usage: node packages/vite/scripts/edit-time.js <folder with en.json and fr.json>
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import intlState from '@intl-state/vite'
import { createServer } from 'vite'
import { launchChromium } from '../../../test/support/chromium.js'

const EDITS = 9
const MAIN = `import { LangProvider, LangStore, useLang } from '@intl-state/mobx'
import { createElement as h } from 'react'
import { createRoot } from 'react-dom/client'
import { languages } from 'virtual:intl-state'

const store = new LangStore({ languages, preferences: navigator.languages })
const App = () => h('h1', null, useLang().edited())
createRoot(document.querySelector('div')).render(h(LangProvider, { store }, h(App)))`

const [catalogs] = process.argv.slice(2)
if (!catalogs) throw new Error('Name a folder with en.json and fr.json.')
const root = realpathSync(mkdtempSync(join(tmpdir(), 'edit-time-')))
const median = (values) => Math.round(values.toSorted((a, b) => a - b)[values.length >> 1])

function edit(code, edited) {
  const file = join(root, 'locale', `${code}.json`)
  writeFileSync(file, JSON.stringify({ ...JSON.parse(readFileSync(file, 'utf8')), edited }, null, 2))
}

async function measure(browser, url, code) {
  const page = await browser.newPage({ locale: code })
  await page.goto(url)
  await page.waitForSelector('h1')
  await page.evaluate(() => {
    const observer = new MutationObserver(() => (globalThis.shownAt = Date.now()))
    observer.observe(document.body, { subtree: true, characterData: true, childList: true })
  })
  const [times, work] = [[], []]
  for (let count = 0; count < EDITS; count++) {
    const text = `${code} ${count}`
    edit(code, text)
    const [savedAt, usage] = [Date.now(), process.cpuUsage()]
    await page.waitForFunction((text) => document.body.textContent === text, text)
    const { user, system } = process.cpuUsage(usage)
    const shownAt = await page.evaluate(() => globalThis.shownAt)
    if (!shownAt) throw new Error('The page reloaded.')
    times.push(shownAt - savedAt)
    work.push((user + system) / 1000)
  }
  await page.close()
  console.log(
    `${code}.json: median ${median(times)} ms, slowest ${Math.max(...times)} ms; server CPU ${median(work)} ms`,
  )
}

cpSync(catalogs, join(root, 'locale'), { recursive: true })
symlinkSync(join(import.meta.dirname, '../../../node_modules'), join(root, 'node_modules'), 'junction')
writeFileSync(join(root, 'index.html'), '<div></div><script type="module" src="/main.js"></script>')
writeFileSync(join(root, 'main.js'), MAIN)
for (const code of ['en', 'fr']) edit(code, 'start')

const server = await createServer({
  root,
  configFile: false,
  logLevel: 'error',
  cacheDir: join(root, '.vite'),
  plugins: [intlState({ dir: 'locale' })],
  server: { host: '127.0.0.1', port: 0 },
})
const browser = await launchChromium()
try {
  await server.listen()
  for (const code of ['fr', 'en']) await measure(browser, server.resolvedUrls.local[0], code)
} finally {
  await Promise.all([browser.close(), server.close()])
  rmSync(root, { recursive: true })
}
