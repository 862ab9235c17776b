// Checks one generated server's text and warms it. Then it answers each message with the microseconds of
// processor time that a request takes. Forked with: <program> <expected text, as JSON>
import { deepStrictEqual } from 'node:assert'
import { readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { LANGUAGES, visitors, ZONES } from '../catalogs/visitors.js'

const BATCH = 100
// Until then the optimizer is at work on another thread, whose time would count.
const WARM_UP_MS = 3000
const TURN_MS = 100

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

// It goes on from turn to turn, or a short one would meet only the first dates.
let count = 0

/** The mean, with garbage collection in it. A median would hide the few requests that cost the most. */
async function microsecondsEach(work, ms) {
  let [done, used] = [0, 0]
  while (used < ms * 1000) {
    const batch = Array.from({ length: BATCH }, nextVisitor)
    const start = process.cpuUsage()
    for (const visitor of batch) globalThis.result = work(visitor, count++)
    // As on a server, whatever a request left for later gets its turn.
    await new Promise(setImmediate)
    const { user, system } = process.cpuUsage(start)
    used += user + system
    done += BATCH
  }
  return used / done
}

if (emptyStore) await microsecondsEach(emptyStore, WARM_UP_MS)
await microsecondsEach(respond, WARM_UP_MS)

process.on('message', async () => {
  const storeTime = emptyStore ? await microsecondsEach(emptyStore, TURN_MS) : 0
  process.send((await microsecondsEach(respond, TURN_MS)) - storeTime)
})
process.send('ready')
