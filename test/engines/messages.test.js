import { buildSync } from 'esbuild'
import express from 'express'
import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { describe, expect, test } from 'vitest'
import { serve } from '../support/serve.js'
import { App } from './page/app.jsx'
import { runningBrowser } from './support/engines.js'
import { visit } from './support/visit.js'

// React's development build, which tells the console of each difference at hydration.
const [client] = buildSync({
  entryPoints: [`${import.meta.dirname}/page/client.jsx`],
  bundle: true,
  jsx: 'automatic',
  write: false,
}).outputFiles
const page = `<!doctype html><head><title></title></head><main>${renderToString(createElement(App))}</main><script src="/client.js"></script>`
const site = express()
  .get('/', (_, response) => response.send(page))
  .get('/client.js', (_, response) => response.type('js').send(client.text))

/** What a browser's page translation does: each text node gives way to a `<font>`. */
function translatePage() {
  for (const parent of document.querySelectorAll('p, b')) {
    for (const node of [...parent.childNodes].filter((node) => node instanceof Text)) {
      node.replaceWith(Object.assign(document.createElement('font'), { textContent: node.data }))
    }
  }
}

describe.each(['chromium', 'firefox', 'webkit'])('%s', (engine) => {
  const browser = runningBrowser(engine)
  async function visitPage() {
    const tab = await visit(browser, await serve(site))
    await tab.expectText('title', 'Hydrated')
    return tab
  }

  test('writes dates and numbers as Node does, and so hydrates', async () => {
    const lines = [
      'Jan 1 – 3, 1970',
      'Dec 31, 1969 – Jan 2, 1970',
      '4:00 – 5:00 PM',
      '00:06',
      'Due Jun 29, 2030, 7:00 PM',
      'Due Jun 29, 2030, 5:00 PM',
      'Due Jun 30, 2030, 2:00 AM',
      'Jun 30, 2030||',
      '12,345,678,901,234,567,891 files',
      '3\u00a0POINTS',
    ]
    const tab = await visitPage()
    await tab.expectText('pre', lines.join('\n'))
  })

  test('inputs keep what was typed where a language reorders them', async () => {
    const tab = await visitPage()
    await browser.type('[name=qty]', '3')
    await browser.type('[name=who]', 'Ann')
    await browser.click('#french')
    await tab.expectText('#send', 'À , envoyer ')
    const inputs = () => [...document.querySelectorAll('input')].map(({ name, value }) => `${name} ${value}`)
    expect(await browser.run(inputs)).toEqual(['who Ann', 'qty 3'])
  })

  test('in a page that was translated, a tag stays as fresh as the same JSX', async () => {
    const tab = await visitPage()
    await browser.run(translatePage)
    await tab.expectText('#element b font', '1')
    await browser.click('#more')
    for (const id of ['#jsx', '#element', '#function']) await tab.expectText(id, '2 left')
  })
})
