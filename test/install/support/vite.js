import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { expect, onTestFailed, onTestFinished, test } from 'vitest'
import { launchChromium } from '../../support/chromium.js'
import { complaintsIn } from '../../support/complaints.js'
import { env } from './run.js'

const ADDRESS = /^http:\/\/\S+\/$/m

/** Starts a script's server. A package manager stands between us, so it ends when its input does. */
async function start({ folder, command: [program, ...args] }, script) {
  const server = spawn(program, [...args, 'run', script], { cwd: folder, env })
  const exited = once(server, 'exit')
  onTestFinished(async () => {
    server.stdin.end()
    await exited
  })
  let output = ''
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (output += text))
  await new Promise((resolve, reject) => {
    server.stdout.on('data', () => ADDRESS.test(output) && resolve())
    server.once('close', () => reject(new Error(`${script} gave no address.\n${output}`)))
  })
  return { url: output.match(ADDRESS)[0], printed: () => output }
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
      const { url, printed } = await start(project, `spa:${mode}`)
      const browser = await launchChromium()
      onTestFinished(() => browser.close())
      const page = await browser.newPage()
      page.setDefaultTimeout(120_000)
      const complaints = complaintsIn(page.context())
      onTestFailed(() => console.error(printed(), complaints))

      await page.goto(url)
      await page.getByRole('button', { name: '2 files' }).click()
      await page.getByRole('button', { name: '2 Dateien' }).waitFor()
      expect(complaints).toEqual([])
      // Vite says this when it finds a package late. Vite 7 may then leave a loading page blank.
      expect(printed()).not.toContain('optimized dependencies changed')
    },
  )
}
