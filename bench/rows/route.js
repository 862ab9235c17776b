import { fork } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import autocannon from 'autocannon'
import { buildCatalogs } from '../libraries/intl-state.js'
import { interleave } from '../measure/interleave.js'
import { workFolder } from '../measure/work-folder.js'

const WARM_UP = 6000
const REQUESTS = 8000
const headers = { 'accept-encoding': 'gzip, deflate, br, zstd' }

async function load(url, amount) {
  const result = await autocannon({ url, amount, headers, connections: 10, sampleInt: 20, bailout: 1 })
  if (result['2xx'] !== amount) throw new Error(`Only ${result['2xx']} of ${amount} requests succeeded.`)
}

/**
 * The server's own processor time for a request. Requests a second would measure the load generator, which
 * is slower than either server.
 */
async function microsecondsPerRequest(host, library, { folder, path, text }) {
  const server = fork(
    join(import.meta.dirname, '../measure/route-server.js'),
    [host, library, folder, path],
    {
      env: { ...process.env, NODE_ENV: 'production' },
    },
  )
  const stopped = new AbortController()
  server.on('exit', (code) => stopped.abort(new Error(`The server stopped with code ${code}.`)))
  const answer = async () => (await once(server, 'message', stopped))[0]
  const usedTime = () => (server.send('time'), answer())
  try {
    const url = `http://127.0.0.1:${await answer()}${path}`
    if ((await (await fetch(url, { headers })).text()) !== text) throw new Error(`${path} gave other text.`)
    await load(url, WARM_UP)
    const before = await usedTime()
    await load(url, REQUESTS)
    return ((await usedTime()) - before) / REQUESTS
  } finally {
    server.kill()
  }
}

export async function route({ rounds, select, app: { catalogs, language } }) {
  const folder = await buildCatalogs(catalogs, workFolder('route'))
  const read = (file) => readFileSync(join(folder, file), 'utf8')
  const { hash } = JSON.parse(read('manifest.json')).languages[language]
  const module = { folder, path: `/lang/${language}?v=${hash}`, text: read(`${language}.${hash}.js`) }

  const lines = []
  for (const [host, name] of Object.entries({ http: '`node:http`', express: 'Express' })) {
    const trials = select([{ id: 'intl-state' }, { id: 'bare' }]).map(({ id }) => [
      id,
      () => microsecondsPerRequest(host, id, module),
    ])
    const cells = await interleave(Object.fromEntries(trials), rounds)
    lines.push({ work: `\`/lang/:code\` in ${name}`, unit: 'µs', cells, against: 'bare', atMost: 1 / 0.9 })
  }
  return lines
}
