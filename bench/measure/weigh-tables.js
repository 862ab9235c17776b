// Prints the megabytes that a server gains over its loaded catalogs: from real visitors, then hostile ones.
// Usage: node --expose-gc weigh-tables.js <built folder>
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { Intl as Lang } from '@intl-state/core'
import { pageKeys, TRAFFIC_KEYS } from '../catalogs/traffic-catalogs.js'
import { hostileVisitors, visitors } from '../catalogs/visitors.js'

const REQUESTS = 10_000

const [folder] = process.argv.slice(2)
const load = (file) => import(pathToFileURL(join(folder, file)))
const pages = Array.from({ length: TRAFFIC_KEYS / 100 }, (_, page) =>
  pageKeys(page).map((key) => key.split('.')),
)

async function megabytes() {
  await new Promise(setImmediate)
  globalThis.gc()
  const { heapUsed, rss } = process.memoryUsage()
  return { heap: heapUsed / 1e6, resident: rss / 1e6 }
}

const { languages } = JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8'))
// A module makes its large groups when they are read, and they belong to the catalog.
for (const [code, { hash }] of Object.entries(languages)) JSON.stringify(await load(`${code}.${hash}.js`))
const before = await megabytes()
const languageMap = (await load('index.js')).languageMap.withErrorHandler(() => {})

/** The pages cover the catalog, so every message of every language gets used. */
async function gainAfter(nextVisitor) {
  for (let turn = 0; turn < REQUESTS; turn++) {
    const { preferences, ...formats } = nextVisitor()
    const lang = new Lang(languageMap, preferences, formats)
    const values = { name: 'Ann', count: turn % 2000, day: turn * 1e8 }
    for (const [page, part, key] of pages[turn % pages.length]) lang[page][part][key](values)
  }
  const { heap, resident } = await megabytes()
  return { heap: heap - before.heap, resident: resident - before.resident }
}

const real = await gainAfter(visitors())
console.log(JSON.stringify({ real, hostile: await gainAfter(hostileVisitors()) }))
