// Checks one generated server's text, then prints the microseconds of processor time that a request takes.
// Usage: node time-requests.js <program> <expected text, as JSON>
import { deepStrictEqual } from 'node:assert'
import { readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { LANGUAGES, visitors, ZONES } from '../catalogs/visitors.js'

const BATCH = 100
// Until then the optimizer is at work on another thread, whose time would count.
const WARM_UP_MS = 3000
const MEASURE_MS = 1000

const [program, expected] = process.argv.slice(2)
const { respond, emptyStore } = await import(pathToFileURL(program))
const nextVisitor = visitors()

// Engines differ on the kind of space in a date, and some libraries even that out.
const evenSpaces = (texts) => texts.map((text) => text.replace(/\s/g, ' '))
JSON.parse(readFileSync(expected, 'utf8')).forEach((texts, turn) => {
  deepStrictEqual(evenSpaces(respond(nextVisitor(), turn)), evenSpaces(texts))
})

// Each language meets each zone, so that no library is timed while it fills a cache that it then keeps.
for (const [turn, timeZone] of ZONES.entries()) {
  for (const language of LANGUAGES) respond({ preferences: [language], timeZone }, turn)
}

/** The mean, with garbage collection in it. A median would hide the few requests that cost the most. */
async function microsecondsEach(work, ms) {
  let [done, used] = [0, 0]
  while (used < ms * 1000) {
    const batch = Array.from({ length: BATCH }, nextVisitor)
    const start = process.cpuUsage()
    for (const visitor of batch) globalThis.result = work(visitor, done++)
    // As on a server, whatever a request left for later gets its turn.
    await new Promise(setImmediate)
    const { user, system } = process.cpuUsage(start)
    used += user + system
  }
  return used / done
}

async function steadyTime(work) {
  await microsecondsEach(work, WARM_UP_MS)
  return microsecondsEach(work, MEASURE_MS)
}

const storeTime = emptyStore ? await steadyTime(emptyStore) : 0
console.log((await steadyTime(respond)) - storeTime)
