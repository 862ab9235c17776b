import { build } from 'esbuild'
import express from 'express'
import { expect } from 'vitest'
import { visit } from '../visit.js'

const { outputFiles } = await build({
  entryPoints: [`${import.meta.dirname}/shop.tsx`],
  bundle: true,
  format: 'esm',
  jsx: 'automatic',
  define: { 'process.env.NODE_ENV': '"production"' },
  tsconfigRaw: {},
  write: false,
})

/** Serves the shop's page, with `shop` as its `window.shop`. */
export function shopPage(shop) {
  const html = `<!doctype html><link rel="icon" href="data:,"><div id="root"></div>
    <script>window.shop = ${JSON.stringify(shop)}</script><script type="module" src="/shop.js"></script>`
  return express()
    .get('/', (_, response) => response.send(html))
    .get('/shop.js', (_, response) => response.type('js').send(outputFiles[0].text))
}

/** Opens the shop. Its console may tell of a module that the host lacks, and of nothing else. */
export async function openShop(url) {
  const tab = await visit(url, {
    hydrates: false,
    before: (tab) => (tab.allowed = /status of 404|MIME type of "text\/html"/),
  })
  const { page } = tab
  return Object.assign(tab, {
    press: (id) => page.click(`#${id}`),
    /** The heading, the status and then the till's lines. */
    shows: (...texts) => expect.poll(() => page.locator('h1, output, li').allTextContents()).toEqual(texts),
    reports: () => page.evaluate(() => [...new Set(window.reports)]),
  })
}
