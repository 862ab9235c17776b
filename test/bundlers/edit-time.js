// Measures how long an edit of a translation takes to show in Chromium, under each bundler's dev server.
// Usage: npm run bench:edit -- <folder of flat JSON catalogs, with en.json and fr.json>
import { cpSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { launchChromium } from '../support/chromium.js'
import { APPS, initialized } from './support/initialized.js'

const EDITS = 9
const [catalogs] = process.argv.slice(2)
if (!catalogs) throw new Error('Name a folder of JSON catalogs.')

async function measure(bundler, browser, onEnd) {
  const setText = (app, code, text) => {
    const path = `src/locale/${code}.json`
    app.write(path, JSON.stringify({ ...JSON.parse(app.read(path)), measured: text }, null, 2))
  }
  const before = (app) => {
    cpSync(resolve(process.env.INIT_CWD ?? '.', catalogs), join(app.root, 'src/locale'), { recursive: true })
    for (const code of ['en', 'fr']) setText(app, code, 'First')
  }
  const app = initialized(bundler, { before, onEnd })
  app.write(
    'src/App.tsx',
    `import { useLang } from '@intl-state/${app.adapter}'
    export default function App() { return <h1>{useLang().measured()}</h1> }`,
  )
  const page = await browser.newPage({ locale: 'fr' })
  await page.goto(await app.startDev(), { timeout: 0 })
  const shows = (text) => page.waitForFunction(`document.querySelector('h1')?.textContent === '${text}'`)
  await shows('First')

  const times = []
  for (let edit = 0; edit < EDITS; edit++) {
    await sleep(1500)
    const start = performance.now()
    setText(app, 'fr', `Edit ${edit}`)
    await shows(`Edit ${edit}`)
    times.push(Math.round(performance.now() - start))
  }
  await page.close()
  return times.sort((a, b) => a - b)
}

const browser = await launchChromium()
try {
  for (const bundler of Object.keys(APPS)) {
    const cleanUps = []
    try {
      const times = await measure(bundler, browser, (cleanUp) => cleanUps.unshift(cleanUp))
      console.log(`${bundler}: median ${times[EDITS >> 1]} ms of ${EDITS} edits, slowest ${times.at(-1)} ms`)
    } finally {
      for (const cleanUp of cleanUps) await cleanUp()
    }
  }
} finally {
  await browser.close()
}
