import { spawnSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { JSDOM, VirtualConsole } from 'jsdom'
import { build } from 'vite'
import { describe, expect, onTestFinished, test } from 'vitest'
import { load, readFolder } from '../../fixtures/project.js'
import { init } from '../../init/init.js'
import { CATALOGS, CONTEXTS } from './fixtures/catalogs.js'
import { i18nextApp } from './fixtures/i18next-app.js'
import { CONVERTED, LEFT, teaRoom } from './fixtures/tea-room.js'

async function open({ root }) {
  const rolldownOptions = { input: join(root, 'src/main.tsx'), output: { format: 'iife' } }
  const { output } = await build({
    root,
    logLevel: 'error',
    configLoader: 'runner',
    oxc: { jsx: { development: false } },
    define: { 'process.env.NODE_ENV': '"production"' },
    build: { write: false, minify: false, modulePreload: false, rolldownOptions },
  })
  const errors = []
  const virtualConsole = new VirtualConsole()
  for (const event of ['error', 'jsdomError']) virtualConsole.on(event, (error) => errors.push(`${error}`))
  const { window } = new JSDOM('<main></main>', {
    url: 'http://localhost/',
    runScripts: 'outside-only',
    virtualConsole,
  })
  onTestFinished(() => window.close())
  window.eval(output[0].code)
  const { document } = window
  const sections = () => [...document.querySelectorAll('section')].map(({ id, innerHTML }) => [id, innerHTML])
  return {
    errors,
    code: output[0].code,
    html: () => Object.fromEntries(sections()),
    button: () => document.querySelector('button'),
  }
}

/** The HTML of each view under react-i18next: in English, and after a switch to Polish. */
async function htmlBefore(app) {
  const { html, button, errors } = await open(app)
  await expect.poll(() => html().memo).toBe('<p>Tea room Home Cold</p>')
  const english = html()
  button().click()
  await expect.poll(() => html().memo).toBe('<p>Herbaciarnia Start Zimna</p>')
  expect(errors).toEqual([])
  return { english, polish: html() }
}

async function expectHtml(app, { english, polish }) {
  const { html, button, errors, code } = await open(app)
  await expect.poll(() => ({ html: html(), errors })).toEqual({ html: english, errors: [] })
  button().click()
  await expect.poll(() => ({ html: html(), errors })).toEqual({ html: polish, errors: [] })
  return code
}

async function move(app) {
  await app.import({ contexts: CONTEXTS })
  await init({ root: app.root, dir: 'locale' })
  return app.migrate()
}

describe.each(['redux', 'mobx'])('under %s', { timeout: 180_000 }, (adapter) => {
  test('a converted app compiles, and shows the same HTML with i18next gone', async () => {
    const app = i18nextApp({ ...CATALOGS, ...teaRoom(adapter, CONVERTED) })
    const before = await htmlBefore(app)
    const { problems, left } = await move(app)
    expect(problems.map(({ message }) => message)).toEqual(['This sets i18next up.'])
    expect(left).toBe(0)

    rmSync(join(app.root, 'src/i18n.ts'))
    app.write({ 'src/main.tsx': app.text('src/main.tsx').replace("import './i18n'\n", '') })
    expect(await expectHtml(app, before)).not.toContain('i18next')
    const tsc = spawnSync(process.execPath, [load.resolve('typescript/bin/tsc')], {
      cwd: app.root,
      encoding: 'utf8',
    })
    expect([tsc.stdout, tsc.status]).toEqual(['', 0])
  })

  test('what is left on i18next follows a switch, and a second run changes nothing', async () => {
    const app = i18nextApp({ ...CATALOGS, ...teaRoom(adapter, { ...CONVERTED, ...LEFT }) })
    const before = await htmlBefore(app)
    const first = await move(app)
    expect(first.left).toBe(7)
    await expectHtml(app, before)

    const files = readFolder(join(app.root, 'src'))
    expect(await app.migrate()).toEqual({ ...first, files: [], converted: 0 })
    expect(readFolder(join(app.root, 'src'))).toEqual(files)
  })
})
