import { build } from 'esbuild'
import { expect, onTestFinished, test } from 'vitest'
import { launchChromium } from '../../support/chromium.js'
import { complaintsIn } from '../../support/complaints.js'

async function start(project) {
  await build({
    absWorkingDir: project.folder,
    entryPoints: ['client.js'],
    outdir: 'public',
    bundle: true,
    format: 'esm',
  })
  return (await project.start('start')).url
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

    const response = await page.goto(url + adapter)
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
