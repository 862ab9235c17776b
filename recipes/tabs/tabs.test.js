import { once } from 'node:events'
import { build } from 'esbuild'
import express from 'express'
import { expect, onTestFinished, test } from 'vitest'
import { visitor } from '../support/visitor.js'

const PAGE =
  '<!doctype html><link rel="icon" href="data:,"><div id="root"></div><script src="/main.js"></script>'

test('an open tab follows a switch in another, and a new tab starts in that language', async () => {
  const entryPoints = [`${import.meta.dirname}/main.tsx`]
  const { outputFiles } = await build({ entryPoints, bundle: true, write: false })
  const server = express()
    .get('/main.js', (_, response) => response.type('js').send(outputFiles[0].text))
    .get('/', (_, response) => response.send(PAGE))
    .listen(0, '127.0.0.1')
  onTestFinished(() => server.close().closeAllConnections())
  await once(server, 'listening')

  const { context, complaints } = await visitor('de')
  async function openTab(heading) {
    const tab = await context.newPage()
    await tab.goto(`http://127.0.0.1:${server.address().port}`)
    await tab.getByText(heading).waitFor()
    return tab
  }
  const [first, second] = [await openTab('Willkommen!'), await openTab('Willkommen!')]
  await second.getByRole('button', { name: 'Français' }).click()
  await first.getByText('Bienvenue !').waitFor()
  await openTab('Bienvenue !')
  expect(complaints).toEqual([])
})
