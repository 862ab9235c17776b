import { fork } from 'node:child_process'
import { once } from 'node:events'
import { build } from 'esbuild'
import { expect, onTestFinished, test } from 'vitest'
import { launchChromium } from '../../support/chromium.js'
import { complaintsIn } from '../../support/complaints.js'
import { env } from './run.js'

async function start({ folder }) {
  await build({
    absWorkingDir: folder,
    entryPoints: ['client.js'],
    outdir: 'public',
    bundle: true,
    format: 'esm',
  })
  const server = fork('server.js', { cwd: folder, env, execArgv: [] })
  onTestFinished(() => server.kill())
  const [url] = await Promise.race([once(server, 'message'), once(server, 'exit')])
  expect(url, 'what the server said').toMatch(/^http/)
  return url
}

export function testMainJob(project) {
  test.each(['mobx', 'redux'])('%s: a server-rendered page switches through /lang/:code', async (adapter) => {
    const url = await start(project)
    const browser = await launchChromium()
    onTestFinished(() => browser.close())
    const page = await browser.newPage({ locale: 'fr-CA' })
    const complaints = complaintsIn(page.context())
    const requested = []
    page.on('request', (request) => requested.push(...(/(?<=\/lang\/)\w+/.exec(request.url()) ?? [])))

    const response = await page.goto(`${url}/${adapter}`)
    expect(await response.text()).toContain('<h1>Bonjour Ann ! 2 fichiers</h1>')
    await page.locator('body[data-started]').waitFor()
    expect(requested).toEqual(['fr'])

    await page.getByRole('button', { name: 'de' }).click()
    await page.getByText('Hello Ann! 2 Dateien').waitFor()
    expect(requested.sort()).toEqual(['de', 'en', 'fr'])
    expect(await page.locator('html').getAttribute('lang')).toBe('de')
    expect(complaints).toEqual([])
  })
}
