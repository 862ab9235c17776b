import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { serve } from '../../support/serve.js'
import { openShop, shopPage } from './open-shop.js'
import { A, B, releases } from './releases.js'

const FORMAT_1 = join(import.meta.dirname, '../../../packages/cli/src/fixtures/format-1')
const KEEP_NONE = { keepBuilds: 0 }

/**
 * What every host of a built folder must do. `startHost(folder)` serves it under `/lang` to any origin, and
 * gives its `origin`, and `restart` if a deploy needs one. The page comes from another origin.
 */
export function testDeploys({ startHost, adapter, extension, fixedTimes }) {
  async function openOn({ origin }, build, manifest) {
    const options = { baseUrl: `${origin}/lang`, extension }
    return openShop(await serve(shopPage({ adapter, build, manifest, options })))
  }

  function site() {
    const { out, release } = releases({ fixedTimes })
    let host
    return {
      async deploy(files, options) {
        const manifest = await release(files, options)
        host ??= await startHost(out)
        host.restart?.()
        return manifest
      },
      open: (build, manifest) => openOn(host, build, manifest),
    }
  }

  async function tabOfA() {
    const { deploy, open } = site()
    const tab = await open('A', await deploy(A))
    await tab.shows('Hello', 'ready')
    return { deploy, open, tab }
  }

  test('a tab of A gets its own catalogs once B is served, in one request each', async () => {
    const { deploy, open, tab } = await tabOfA()
    const manifest = await deploy(B)
    await tab.press('till')
    await tab.shows('Hello', 'ready', 'Coupon', 'Total', 'The terms')
    await tab.press('fr')
    await tab.shows('Bonjour', 'ready', 'Bon', 'Somme', 'Les conditions')
    const requested = tab.languageRequests().map((path) => path.split('.')[0])
    expect([requested.sort(), await tab.reports()]).toEqual([['en', 'en/till', 'fr', 'fr/till'], []])

    const next = await open('B', manifest)
    await next.press('till')
    await next.shows('Hello Ann', 'ready', 'Gate', 'Total 3', 'Terms')
  })

  test('a tab of A whose catalogs are gone stays up, and learns that it should reload', async () => {
    const { deploy, tab } = await tabOfA()
    await deploy(B, KEEP_NONE)
    await tab.press('till')
    await tab.shows('Hello', 'ready, outdated', 'till.coupon', 'Total …', 'till.terms')
    await tab.press('fr')
    // B's French wants a name that this page does not pass, so A's English is the best text that it has.
    await tab.shows('Hello', 'ready, outdated', 'till.coupon', 'Somme …', 'till.terms')
    expect(await tab.reports()).toContain('OUTDATED_CATALOG')
  })

  test('a tab of A keeps working after a build that only adds keys and rewords', async () => {
    const { deploy, tab } = await tabOfA()
    const till = (code, sum) => ({ ...A[`${code}/till.json`], sum, gate: 'Gate' })
    await deploy(
      { ...A, 'en/till.json': till('en', 'In all'), 'fr/till.json': till('fr', 'En tout') },
      KEEP_NONE,
    )
    await tab.press('fr')
    await tab.shows('Bonjour', 'ready')
    await tab.press('till')
    await tab.shows('Bonjour', 'ready, outdated', 'Bon', 'En tout', 'Les conditions')
    expect(await tab.page.textContent('li a')).toBe('conditions')
  })

  test('a page of B stays up on a host that still has A, and is mended once B is there', async () => {
    const { deploy, open } = site()
    await deploy(A)
    const tab = await open('B', await releases().release(B))
    await tab.press('till')
    await tab.shows('Hello', 'ready, outdated', 'till.gate', 'Total', 'till.terms.title')
    await tab.press('de')
    await tab.shows('Hello', 'error, outdated', 'till.gate', 'Total', 'till.terms.title')

    await deploy(B)
    await tab.press('de')
    await tab.shows('Hallo Ann', 'ready', 'Gate', 'Total 3', 'Terms')
  })

  test("a browser's cache does not hold on to a build that is gone", async () => {
    const { deploy, tab } = await tabOfA()
    for (const hello of ['Salut', 'Allô!']) {
      await deploy({ ...A, 'fr.json': { hello } }, KEEP_NONE)
      await tab.page.reload()
      await tab.press('fr')
      await tab.shows(hello, 'ready, outdated')
    }
  })

  test('a folder of format 1 opens', async () => {
    const { out } = releases()
    cpSync(FORMAT_1, out, { recursive: true })
    const manifest = JSON.parse(readFileSync(join(out, 'manifest.json'), 'utf8'))
    const tab = await openOn(await startHost(out), 'A', manifest)
    await tab.press('fr')
    await expect.poll(tab.html).toBe('fr ltr')
    await tab.expectText('output', 'ready')
  })
}
