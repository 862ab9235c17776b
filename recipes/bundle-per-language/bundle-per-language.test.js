import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { serve } from '../../test/support/serve.js'
import { copyRecipe } from '../support/copy-recipe.js'
import { visitor } from '../support/visitor.js'

test('each visitor gets one script, with only the languages that they can see', async () => {
  const folder = copyRecipe(import.meta.dirname)
  execFileSync(process.execPath, ['build.js'], { cwd: folder })
  const url = await serve((await import(join(folder, 'server.js'))).app)

  for (const [locale, query, text, held] of [
    ['fr-CA', '', ['Bienvenue !', 'Bonjour Ann !'], ['Bienvenue']],
    ['ja', '', ['Welcome!', 'Hello Ann!'], ['Welcome']],
    ['fr-CA', '?lang=de', ['Willkommen!', 'Hello Ann!'], ['Welcome', 'Willkommen']],
  ]) {
    const { page, downloaded, complaints } = await visitor(locale)
    await page.goto(`${url}/${query}`)
    expect(await page.locator('h1, p').allTextContents()).toEqual(text)
    const scripts = await downloaded()
    expect(scripts).toHaveLength(1)
    expect(scripts[0].match(/Bienvenue|Welcome|Willkommen/g).sort()).toEqual(held)
    expect(complaints).toEqual([])
  }
})
