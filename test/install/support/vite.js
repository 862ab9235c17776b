import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { expect, onTestFinished, test } from 'vitest'
import { launchChromium } from '../../support/chromium.js'
import { complaintsIn } from '../../support/complaints.js'
import { env } from './run.js'

/** Gives the address of a script's server. A package manager stands between us, so it ends when its input does. */
async function start({ folder, command: [program, ...args] }, script) {
  const server = spawn(program, [...args, 'run', script], { cwd: folder, env })
  const exited = once(server, 'exit')
  onTestFinished(async () => {
    server.stdin.end()
    await exited
  })
  let complaints = ''
  server.stderr.on('data', (text) => (complaints += text))
  for await (const line of createInterface(server.stdout)) if (line.startsWith('http://')) return line
  throw new Error(`${script} gave no address.\n${complaints}`)
}

export function testVite(project) {
  test('Vite: the plugin builds the app, and types its virtual module', async () => {
    await project.script('spa:build')
    const { stdout } = await project.script('spa:types')
    expect(stdout).toContain('intl-state-env.d.ts')
  })

  test.each(['preview', 'dev'])(
    'Vite: under %s, a page switches through the virtual module',
    async (mode) => {
      const url = await start(project, `spa:${mode}`)
      const browser = await launchChromium()
      onTestFinished(() => browser.close())
      const page = await browser.newPage()
      page.setDefaultTimeout(120_000)
      const complaints = complaintsIn(page.context())

      await page.goto(url)
      await page.getByRole('button', { name: '2 files' }).click()
      await page.getByRole('button', { name: '2 Dateien' }).waitFor()
      expect(complaints).toEqual([])
    },
  )
}
