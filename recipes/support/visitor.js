import { afterAll, beforeAll, onTestFinished } from 'vitest'
import { launchChromium } from '../../test/support/chromium.js'
import { complaintsIn } from '../../test/support/complaints.js'

let browser
beforeAll(async () => void (browser = await launchChromium()))
afterAll(() => browser?.close())

/** A browser set to a language, with the scripts that it has downloaded and what it has complained of. */
export async function visitor(locale) {
  const context = await browser.newContext({ locale })
  onTestFinished(() => context.close())
  const complaints = complaintsIn(context)
  const scripts = []
  context.on('request', (request) => request.resourceType() === 'script' && scripts.push(request.url()))
  const downloaded = () => Promise.all(scripts.map(async (url) => (await fetch(url)).text()))
  return { context, page: await context.newPage(), downloaded, complaints }
}
