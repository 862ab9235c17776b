import fc from 'fast-check'
import { once } from 'node:events'
import { Agent, get } from 'node:http'
import { text } from 'node:stream/consumers'
import { expect, onTestFinished, test } from 'vitest'
import { startExample } from '../support/example.js'

const ROUNDS = 10
const PER_ROUND = 10_000
const CONNECTIONS = 32

// A word of each language in the heading, and one from the other end of the page.
const PAGES = {
  en: /lang="en".*<h1>Welcome!.*Your name.*"preferences":\[(\]|"en")/s,
  fr: /lang="fr".*<h1>Bienvenue\u00a0!.*Votre nom.*"preferences":\["fr"/s,
  fr_ca: /lang="fr-CA".*<h1>Bienvenue chez nous!.*Votre nom.*"preferences":\["fr_ca"/s,
  eo: /lang="eo".*<h1>Bonvenon!.*Via nomo.*"preferences":\["eo"/s,
  ar: /lang="ar".*<h1>أهلًا.*اسمك.*"preferences":\["ar"/s,
}
const MODULES = { en: /Welcome!/, fr: /Votre nom/, fr_ca: /chez nous/, eo: /Bonvenon/, ar: /اسمك/ }

const spelling = fc.constantFrom(
  ['en', 'en-GB'],
  ['fr', 'fr'],
  ['fr', 'FR_be'],
  ['fr_ca', 'fr-CA'],
  ['eo', 'eo'],
  ['ar', 'ar-EG'],
)
const junk = fc.oneof(
  fc.stringMatching(/^[;=q*?%<>"0-9 -]{0,12}$/),
  fc.constantFrom('constructor', '__proto__', 'default', 'x'.repeat(300)),
)

/** One request and what its answer must match. `n` makes tags that the server has never seen. */
function toRequest([kind, [code, tag], [, other], junk], n) {
  const page = (headers, path = '/', expected = code) => ({
    path,
    headers,
    status: 200,
    body: PAGES[expected],
  })
  return [
    page({ 'accept-language': `${other};q=0.5,${tag}` }),
    page({ 'accept-language': `${junk},zz-${n},${tag}-x-${n};q=0.9` }, '/', code),
    page({ 'accept-language': other, cookie: `a=${junk}; lang=${tag}` }),
    page({ cookie: `lang=${other}` }, `/?lang=${tag}&${encodeURIComponent(junk)}`),
    page({ 'accept-language': junk.repeat(20), cookie: `lang=${junk}` }, '/', 'en'),
    { path: `/lang/${tag}-x-${n}`, status: 200, body: MODULES[code] },
    { path: `/lang/zz${n}${junk.replaceAll(' ', '%')}`, status: 404, body: /^Unknown language$/ },
  ][kind]
}

test(
  '100,000 mixed and malformed requests: no wrong language, no 5xx, flat memory',
  { timeout: 900_000 },
  async () => {
    const server = await startExample('redux-lite', {}, [
      '--expose-gc',
      '--import',
      `${new URL('report-heap.js', import.meta.url)}`,
    ])
    const agent = new Agent({ keepAlive: true })
    onTestFinished(() => (agent.destroy(), server.stop()))

    const wrong = []
    const heaps = []
    let sent = 0
    const started = performance.now()
    for (let round = 0; round < ROUNDS; round++) {
      const queue = fc.sample(fc.tuple(fc.nat(6), spelling, spelling, junk), {
        seed: round,
        numRuns: PER_ROUND,
        unbiased: true,
      })
      const connection = async () => {
        while (queue.length) {
          const request = toRequest(queue.pop(), sent++)
          const [response] = await once(
            get(server.url, { path: request.path, headers: request.headers, agent }),
            'response',
          )
          const body = await text(response)
          if (response.statusCode !== request.status || !request.body.test(body))
            wrong.push({ ...request, got: response.statusCode })
        }
      }
      await Promise.all(Array.from({ length: CONNECTIONS }, connection))
      server.child.send('heap')
      heaps.push((await once(server.child, 'message'))[0] / 2 ** 20)
    }

    const perSecond = Math.round(sent / ((performance.now() - started) / 1000))
    console.log(
      `${sent} requests, ${wrong.length} wrong, ${perSecond} a second. Heap after each ${PER_ROUND}, MiB: ${heaps.map((heap) => heap.toFixed(1)).join(' ')}`,
    )
    expect([sent, wrong.slice(0, 5), server.errors()]).toEqual([100_000, [], ''])
    // The first rounds fill the caches and compile the code.
    expect(heaps.at(-1) / heaps[1]).toBeLessThan(1.15)
  },
)
