import { languageMiddleware, languageRoute, snapshotScript } from '@intl-state/core/server'
import express from 'express'
import { renderToString } from 'react-dom/server'
import { languageMap } from './built/index.js'
import { pages } from './page.js'

const app = express().use(languageRoute('built'), express.static('public'), languageMiddleware(languageMap))

for (const [adapter, page] of Object.entries(pages)) {
  app.get(`/${adapter}`, async (request, response) => {
    const snapshot = { preferences: request.lang.$preferences }
    const html = renderToString(await page({ languages: languageMap, snapshot }))
    response.send(
      `<!doctype html><link rel="icon" href="data:,"><div id="root">${html}</div>${snapshotScript(snapshot)}` +
        '<script type="module" src="/client.js"></script>',
    )
  })
}

const server = app.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}/`))
