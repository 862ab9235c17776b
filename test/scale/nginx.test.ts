import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { A, B, releases } from '../browser/deploys/releases.js'
import { testDeploys } from '../browser/deploys/test-deploys.js'
import { visit } from '../browser/visit.js'
import { ensureProgram } from '../support/ensure-program.js'
import { startExample } from '../support/example.js'
import { startNginx } from './start-nginx.js'

const FOR_EVER = 'public, max-age=31536000, immutable'

beforeAll(() => void ensureProgram('nginx', 'nginx-light'), 300_000)

describe.each([
  { name: 'by query', adapter: 'redux' },
  { name: 'by file name', adapter: 'mobx', extension: '.js' },
])('nginx with fixed file times, $name', (options) =>
  testDeploys({ ...options, startHost: startNginx, fixedTimes: true }),
)

test('redux-lite gets every language and namespace from nginx on another origin', async () => {
  const { out } = releases()
  cpSync(join(import.meta.dirname, '../../examples/content/dist/lang'), out, { recursive: true })
  const { origin } = await startNginx(out)
  const example = await startExample('redux-lite', { LANGUAGES_URL: `${origin}/lang` })
  onTestFinished(() => example.stop())

  const answers = []
  const tab = await visit(`${example.url}/about`, {
    before: ({ page }) =>
      page.on('response', (response) => response.url().includes('/lang/') && answers.push(response)),
  })
  await tab.pick('fr_ca')
  await tab.expectLanguage('fr_ca')
  await tab.expectText('#about h2', 'Dans les coulisses')
  expect(tab.languageRequests().sort()).toEqual(['en', 'en/about', 'fr', 'fr/about', 'fr_ca'])
  for (const answer of answers) {
    expect(answer.url()).toContain(origin)
    expect(answer.headers()).toMatchObject({
      server: expect.stringContaining('nginx'),
      'content-encoding': 'gzip',
      'cache-control': FOR_EVER,
    })
  }
})

test('only a URL with the hash of its bytes is cached, and a 404 never is', async () => {
  const { out, release } = releases()
  const [old, current] = [await release(A), await release(B)].map(
    ({ languages }) => languages.fr.namespaces.till.hash,
  )
  const { origin } = await startNginx(out)
  const expected = [
    [`fr/till?v=${current}`, 200, FOR_EVER],
    [`fr/till?v=${old}`, 200, FOR_EVER],
    [`fr/till.${old}.js`, 200, FOR_EVER],
    ['fr/till?v=0123456789', 200, 'no-cache'],
    ['fr/till.js', 200, 'no-cache'],
    ['fr', 200, 'no-cache'],
    ['fr/till.0123456789.js', 404, 'no-cache'],
    ['zz', 404, 'no-cache'],
  ]
  const answers = expected.map(async ([path]) => {
    const { status, headers } = await fetch(`${origin}/lang/${path}`)
    return [path, status, headers.get('cache-control')]
  })
  expect(await Promise.all(answers)).toEqual(expected)
})
