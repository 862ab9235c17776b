import { manifest } from 'example-content/manifest'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { visit } from '../browser/visit.js'
import { installWithApt, onPath } from '../support/chromium.js'
import { startExample } from '../support/example.js'
import { freePort } from '../support/free-port.js'

let folder, nginx, origin, example

beforeAll(async () => {
  if (!onPath('nginx') && !installWithApt('nginx-light'))
    throw new Error('Install nginx, and put it on PATH.')
  folder = mkdtempSync(join(tmpdir(), 'nginx-'))
  // The workers of an nginx that root started run as nobody.
  chmodSync(folder, 0o755)
  cpSync(join(import.meta.dirname, '../../examples/content/dist/lang'), join(folder, 'lang'), {
    recursive: true,
  })

  const port = await freePort()
  origin = `http://127.0.0.1:${port}`
  const site = readFileSync(join(import.meta.dirname, 'nginx.conf'), 'utf8')
    .replace('8081', port)
    .replace('root /srv', `root ${folder}`)
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']
    .map((kind) => `${kind}_temp_path tmp;`)
    .join(' ')
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; pid pid; events {} http { access_log off; ${temporary}\n${site} }`,
  )
  nginx = spawn(onPath('nginx'), ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], { stdio: 'inherit' })
  await vi.waitFor(() => fetch(`${origin}/lang/en`), 10_000)
  example = await startExample('redux-lite', { LANGUAGES_URL: `${origin}/lang` })
}, 300_000)

afterAll(async () => {
  await Promise.all([example?.stop(), nginx && once(nginx, 'exit'), nginx?.kill()])
  if (folder) rmSync(folder, { recursive: true })
})

test('redux-lite gets every language and namespace from nginx on another origin', async () => {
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
      'cache-control': expect.stringContaining('immutable'),
    })
  }
})

test('an old hash gets the current catalog, which is not kept; an unknown code gets 404', async () => {
  const { page } = await visit(example.url)
  for (const [path, key, text] of [
    ['fr', '$', manifest.languages.fr.name],
    ['fr/about', 'title', 'Dans les coulisses'],
  ]) {
    const url = `${origin}/lang/${path}?v=0123456789`
    expect(await page.evaluate(`import('${url}').then((module) => module.default.${key})`)).toBe(text)
    expect((await fetch(url)).headers.get('cache-control')).toBe('no-cache')
  }
  expect((await fetch(`${origin}/lang/zz`)).status).toBe(404)
})
