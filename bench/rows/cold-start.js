import { deepStrictEqual } from 'node:assert'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { setTimeout as wait } from 'node:timers/promises'
import { IntlMessageFormat } from 'intl-messageformat'
import { launchChromium } from '../../test/support/chromium.js'
import { callsOf } from '../catalogs/calls-of.js'
import { generateCatalogs } from '../catalogs/generate-catalogs.js'
import { firstVisits } from '../libraries/first-visits.js'
import { buildCatalogs, compiledIcu } from '../libraries/intl-state.js'
import { bundle } from '../measure/bundle.js'
import { interleave, quantile, slowest } from '../measure/interleave.js'
import { workFolder } from '../measure/work-folder.js'

const MESSAGES = 100
const VALUES = { name: 'Ann', count: 3 }
// A visit is short, and varies more than a long loop does.
const VISITS_A_ROUND = 3
// A round trip. On loopback the module would come while the browser is still busy with starting the page.
const MODULE_DELAY_MS = 100
// Without the last two, the page's clock ticks in tenths of a millisecond.
const HEADERS = {
  'Cache-Control': 'no-store',
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
}

function pageScript({ library, code }, calls, folder) {
  const source = `import { createElement as h } from 'react'
import { timeFirstText } from ${JSON.stringify(join(import.meta.dirname, '../measure/time-first-text.js'))}
const load = async () => (await import('/lang/ru')).default
${code}
const name = ${JSON.stringify(VALUES.name)}
window.visit = () => timeFirstText(start, () => {
  const lang = useLang()
  return [${calls.map(({ key, args }) => library.call(key, args))}]
})`
  return bundle(source, folder, { ...library.bundling, external: ['/lang/ru'] })
}

/** A peer's catalog is data. It goes as Vite and webpack send JSON, which is faster to read than a literal. */
function moduleOf(library, catalogs, built) {
  if (library !== compiledIcu)
    return `export default JSON.parse(${JSON.stringify(library.catalog(catalogs.ru, 'ru'))})`
  const { hash } = JSON.parse(readFileSync(join(built, 'manifest.json'), 'utf8')).languages.ru
  return readFileSync(join(built, `ru.${hash}.js`), 'utf8')
}

/** Opens the app with nothing cached, in a process of its own. */
async function visit(browser, script, module) {
  const server = createServer(async ({ url }, response) => {
    if (url.startsWith('/lang/')) await wait(MODULE_DELAY_MS)
    response.writeHead(200, {
      ...HEADERS,
      'Content-Type': url === '/' ? 'text/html' : 'text/javascript; charset=utf-8',
    })
    if (url.startsWith('/lang/')) response.end(`${module}\nglobalThis.moduleRanAt = performance.now()`)
    else response.end(url === '/app.js' ? script : '<body><script type="module" src="/app.js"></script>')
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const page = await browser.newPage()
  try {
    await page.goto(`http://127.0.0.1:${server.address().port}/`)
    return await page.evaluate(() => window.visit())
  } finally {
    await page.close()
    server.close()
  }
}

async function lineAt(size, layout, browser, { rounds, select }) {
  const catalogs = generateCatalogs(size, { nested: layout === 'nested' })
  const folder = workFolder(`cold-start-${size}-${layout}`)
  const built = await buildCatalogs(catalogs, folder)
  // Runs of ten from all over the catalog, each a little further into its hundred, to meet every kind.
  const entries = Object.entries(catalogs.ru)
  const shown = Array.from({ length: MESSAGES }, (_, at) => entries[Math.floor(at / 10) * (size / 10) + at])
  const calls = callsOf(Object.fromEntries(shown), `${VALUES.count}`)
  const expected = shown.map(([, message]) => new IntlMessageFormat(message, 'ru').format(VALUES))

  const trials = {}
  const afterRun = {}
  for (const app of select(firstVisits)) {
    const [script, module] = [await pageScript(app, calls, folder), moduleOf(app.library, catalogs, built)]
    trials[app.id] = async () => {
      const { texts, ms, msAfterRun } = await visit(browser, script, module)
      deepStrictEqual(texts, expected)
      ;(afterRun[app.id] ??= []).push(msAfterRun)
      return ms
    }
  }
  const { mobx, redux, ...cells } = await interleave(trials, rounds * VISITS_A_ROUND)
  const shares = Object.entries(afterRun).map(([id, times]) => `${id} ${quantile(times, 0.5).toFixed(1)}`)
  return {
    work: `Cold start, ${size.toLocaleString('en')} ${layout} keys`,
    note: `Of that, after the module has run: ${shares.join(', ')}.`,
    unit: 'ms',
    cells: { ...cells, 'intl-state': slowest(mobx, redux) },
    against: 'best peer',
    atMost: 1,
  }
}

export async function coldStart(options) {
  const browser = await launchChromium()
  try {
    return [await lineAt(5000, 'flat', browser, options), await lineAt(50_000, 'nested', browser, options)]
  } finally {
    await browser.close()
  }
}
