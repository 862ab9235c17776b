import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { app, VITES } from './fixtures/app.js'
import { PAGE, visit } from './fixtures/page.js'

const FRENCH = PAGE['locale/fr.json']
const CONFIG = {
  server: { host: '127.0.0.1', port: 0 },
  // Our packages are links here, so Vite would find this late, and Vite 7 may then leave the page blank.
  optimizeDeps: { include: ['@formatjs/icu-messageformat-parser'] },
}

describe.each(VITES)('Vite %s', (_, importVite) => {
  async function serve(files, locale) {
    const made = app({ ...PAGE, ...files })
    const { createServer } = await importVite()
    const server = await createServer(made.config({}, CONFIG))
    onTestFinished(() => server.close())
    await server.listen()
    const tab = await visit(server.resolvedUrls.local[0], locale)
    return {
      ...made,
      ...tab,
      server,
      shows: (text) => expect.poll(tab.text('h1, button, h2'), { timeout: 30_000 }).toBe(text),
      overlay: () => expect.poll(tab.text('vite-error-overlay .file, vite-error-overlay .message-body')),
    }
  }

  test(
    'the page keeps its state through edits, new and removed languages, and broken files',
    { timeout: 120_000 },
    async () => {
      const { page, root, server, write, remove, shows, overlay, text, crashes } = await serve({}, 'fr')
      await shows('2 tasses Salut,0')
      await page.click('button')
      await shows('2 tasses Salut,1,Acheter')
      const onServer = async () => {
        const { languages } = await server.ssrLoadModule('virtual:intl-state')
        await languages.load('fr')
        return languages.languageMap.messages('fr').bye
      }
      expect(await onServer()).toBe('Salut')

      write({ 'locale/fr.json': '{\n"bye": "Adieu"\n"cups": ""\n}' })
      await overlay().toMatch(/Broken JSON[^]*locale.fr\.json:3:1/)
      write({ 'locale/fr.json': { ...FRENCH, bye: 'Adieu' }, 'locale/fr/shop.json': { buy: 'Payer' } })
      await shows('2 tasses Adieu,1,Payer')
      await overlay().toBe('')
      expect(await onServer()).toBe('Adieu')

      // The message that is left out comes from English, which the page had not needed so far.
      write({ 'locale/fr.json': { ...FRENCH, bye: 'Adieu {' } })
      await overlay().toMatch(/"bye": Invalid ICU[^]*locale.fr\.json:3:1/)
      await shows('2 tasses Bye,1,Payer')

      write({ 'locale/it.json': { bye: 'Ciao' } })
      await expect.poll(text('option')).toBe('en,de,fr,it')
      await overlay().toBe('')
      expect(readFileSync(join(root, 'locale/intl-state-env.d.ts'), 'utf8')).toContain(`| 'it'`)
      await page.selectOption('select', 'it')
      await shows('2 cups Ciao,1,Buy')
      remove('locale/it.json')
      await shows('2 cups Bye,1,Buy')
      expect(await text('option')()).toBe('en,de,fr')

      await page.selectOption('select', 'de')
      await shows('2 Tassen Tschüss,1,Buy')
      write({ 'words/german.ts': `export { bye } from './more.js'` })
      await overlay().toMatch(/Could not resolve[^]*german\.ts:1/)
      write({ 'words/more.ts': `export const bye = 'Servus'` })
      await shows('2 Tassen Servus,1,Buy')

      remove('locale')
      await overlay().toMatch(/no such folder/)
      write(Object.fromEntries(Object.entries(PAGE).filter(([path]) => path.startsWith('locale/'))))
      await overlay().toBe('')
      write({ 'locale/en/shop.json': { buy: 'Pay' } })
      await shows('2 Tassen Servus,1,Pay')
      expect(crashes).toEqual([])
    },
  )

  test(
    'a page that starts with a broken file shows it, and starts once it is mended',
    { timeout: 120_000 },
    async () => {
      const { write, shows, overlay } = await serve({ 'locale/fr.json': '{\n"bye" }' }, 'fr')
      await overlay().toMatch(/Broken JSON[^]*locale.fr\.json:2/)
      write({ 'locale/fr.json': FRENCH })
      await shows('2 tasses Salut,0')
    },
  )
})
