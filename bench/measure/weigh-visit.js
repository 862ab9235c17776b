import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'

/**
 * Opens a built app with nothing cached, and goes through its routes. For the shell and then each route, gives
 * the gzipped `bytes` that the browser fetched and the `texts` that it showed.
 */
export async function weighVisit(browser, dist, routes, locale) {
  let bytes = 0
  const server = createServer(({ url }, response) => {
    const body = gzipSync(readFileSync(join(dist, url === '/' ? 'index.html' : url)), { level: 9 })
    bytes += body.length
    const type = url === '/' ? 'text/html' : 'text/javascript'
    const headers = { 'Content-Type': type, 'Content-Encoding': 'gzip', 'Cache-Control': 'max-age=3600' }
    response.writeHead(200, headers).end(body)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const page = await browser.newPage({ locale })
  try {
    await page.goto(`http://127.0.0.1:${server.address().port}`)
    const steps = []
    for (let route = 0; route <= routes; route++) {
      if (route) await page.evaluate((to) => globalThis.go(to), route)
      await page.waitForSelector(`#page${route}`, { state: 'attached' })
      steps.push({ texts: await page.locator(route ? 'main p' : 'p').allTextContents(), bytes })
      bytes = 0
    }
    return steps
  } finally {
    await page.close()
    server.close()
  }
}
