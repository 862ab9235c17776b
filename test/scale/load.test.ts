import { build } from '@intl-state/cli'
import fc from 'fast-check'
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { Agent, get } from 'node:http'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { expect, onTestFinished, test } from 'vitest'
import { mapValues, nest } from '../../bench/catalogs/catalog-code.js'
import { pageKeys, TRAFFIC_KEYS, trafficCatalogs } from '../../bench/catalogs/traffic-catalogs.js'
import { LANGUAGES, visitors } from '../../bench/catalogs/visitors.js'
import { project } from '../../packages/cli/src/fixtures/project.js'

const ROUNDS = 10
const PER_ROUND = 3000
const CONNECTIONS = 32
// Half an hour before midnight in UTC, so that the zone decides the date.
const DAY = Date.UTC(2030, 5, 30, 23, 30)

const catalogs = trafficCatalogs()
const pages = Array.from({ length: TRAFFIC_KEYS / 100 }, (_, page) => pageKeys(page))
const plurals = mapValues(catalogs, (_, language) => new Intl.PluralRules(language))
const dates = {}
const evenSpaces = (text) => text.replace(/[\u00a0\u2009\u202f]/g, ' ')

/** A page's text, worked out with no library. */
function textOf(page, chain, timeZone, count) {
  const texts = pages[page].map((key) => {
    const language = [...chain, 'en'].find((language) => key in catalogs[language])
    return catalogs[language][key].replace(/\{(\w+).*\}/, (_, argument) => {
      if (argument === 'name') return 'Ann'
      if (argument === 'count') return `${count} ${plurals[language].select(count)}`
      const options = { day: 'numeric', month: 'short', year: 'numeric', timeZone }
      return (dates[language + timeZone] ??= new Date(DAY).toLocaleDateString(language, options))
    })
  })
  return `<pre>${texts.join('|')}</pre>`
}

const junk = fc.oneof(
  fc.stringMatching(/^[;=q*?%<>"0-9 -]{0,12}$/),
  fc.constantFrom('constructor', '__proto__', 'default', 'x'.repeat(300)),
)

/** One request and its answer. `n` makes tags and zones that the server has never seen. */
function toRequest([kind, other, junk], { preferences, timeZone }, n, modules) {
  const [first] = preferences
  const [number, count] = [n % pages.length, n % 97]
  const page = (headers, chain, { query = '', zone = timeZone } = {}) => ({
    path: `/${n % 3 ? 'redux' : 'mobx'}/${number}?${new URLSearchParams({ zone, count, day: DAY })}${query}`,
    headers,
    status: 200,
    isRight: (body) =>
      evenSpaces(`${body}`) === evenSpaces(textOf(number, chain, zone === timeZone ? zone : 'UTC', count)),
  })
  const weighted = preferences.map((code, at) => `${code};q=0.${9 - at}`).reverse()
  return [
    page({ 'accept-language': `${weighted}` }, preferences),
    page({ 'accept-language': `${junk},zz-${n},${first}-x-${n};q=0.9` }, [first]),
    page({ 'accept-language': other, cookie: `a=${junk}; lang=${first}` }, [first]),
    page({ cookie: `lang=${other}` }, [first], { query: `&lang=${first}&${encodeURIComponent(junk)}` }),
    page({ 'accept-language': junk.repeat(20), cookie: `lang=${junk}` }, [], { zone: `Nowhere/${n}` }),
    {
      path: `/lang/${first}-x-${n}`,
      headers: { 'accept-encoding': 'br' },
      status: 200,
      isRight: (body) => body.equals(modules[first]),
    },
    {
      path: `/lang/zz${n}${junk.replaceAll(' ', '%')}`,
      status: 404,
      isRight: (body) => `${body}` === 'Unknown language',
    },
  ][kind]
}

async function startServer() {
  const { dir, out } = project(
    Object.fromEntries(LANGUAGES.map((code) => [`${code}.json`, nest(catalogs[code])])),
  )
  await build({ dir, out })
  const { languages } = JSON.parse(readFileSync(join(out, 'manifest.json'), 'utf8'))
  const modules = mapValues(languages, ({ hash }, code) => readFileSync(join(out, `${code}.${hash}.js.br`)))
  const child = fork(join(import.meta.dirname, 'load-server.js'), [out], {
    execArgv: ['--expose-gc'],
    env: { NODE_ENV: 'production', TZ: 'UTC' },
  })
  onTestFinished(() => void child.kill())
  const [port] = await once(child, 'message')
  const inspect = async () => (child.send('inspect'), (await once(child, 'message'))[0])
  return { url: `http://127.0.0.1:${port}`, modules, inspect }
}

test(
  '30,000 mixed and malformed requests, 30 languages of 5,000 keys: no wrong text, no 5xx, a flat heap',
  { timeout: 900_000 },
  async () => {
    const { url, modules, inspect } = await startServer()
    const agent = new Agent({ keepAlive: true })
    onTestFinished(() => agent.destroy())

    const nextVisitor = visitors()
    const wrong = []
    const states = []
    let sent = 0
    const started = performance.now()
    for (let round = 0; round < ROUNDS; round++) {
      const queue = fc.sample(fc.tuple(fc.nat(6), fc.constantFrom(...LANGUAGES), junk), {
        seed: round,
        numRuns: PER_ROUND,
        unbiased: true,
      })
      const connection = async () => {
        while (queue.length) {
          const { path, headers, status, isRight } = toRequest(queue.pop(), nextVisitor(), sent++, modules)
          const [response] = await once(get(url, { path, headers, agent }), 'response')
          const body = await buffer(response)
          if (response.statusCode !== status || !isRight(body))
            wrong.push({ path, headers, status: response.statusCode, body: `${body}`.slice(0, 200) })
        }
      }
      await Promise.all(Array.from({ length: CONNECTIONS }, connection))
      expect(wrong.slice(0, 5)).toEqual([])
      states.push(await inspect())
    }

    const perSecond = Math.round(sent / ((performance.now() - started) / 1000))
    const megabytes = (kind) => states.map((state) => Math.round(state[kind] / 1e6)).join(' ')
    console.log(
      `${sent} requests, ${perSecond} a second. MB after each ${PER_ROUND}: heap ${megabytes('heapUsed')}; process ${megabytes('rss')}`,
    )
    expect([sent, states.at(-1).reported]).toEqual([30_000, ['INVALID_VALUE', 'MISSING_TRANSLATION']])
    // The first rounds fill the caches and compile the code.
    expect(states.at(-1).heapUsed / states[2].heapUsed).toBeLessThan(1.15)
  },
)
