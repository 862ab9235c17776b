import { expect, onTestFailed, onTestFinished, test } from 'vitest'
import { launchChromium } from '../../support/chromium.js'
import { complaintsIn } from '../../support/complaints.js'

export function testVite(project) {
  test('Vite: the plugin builds the app, and types its virtual module', async () => {
    await project.script('spa:build')
    const { stdout } = await project.script('spa:types')
    expect(stdout).toContain('intl-state-env.d.ts')
  })

  test.each(['preview', 'dev'])(
    'Vite: under %s, a page switches through the virtual module',
    async (mode) => {
      const { url, printed } = await project.start(`spa:${mode}`)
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
