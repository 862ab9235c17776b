import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { vi } from 'vitest'
import { freePort } from '../../support/free-port.js'
import { ensureProgram } from '../../support/ensure-program.js'

/** Drives WebKitGTK by plain WebDriver calls. It has no headless mode, so it gets a screen of its own. */
export async function webkitBrowser(env) {
  const driver = ensureProgram('WebKitWebDriver', 'webkit2gtk-driver')
  const port = await freePort()
  // Detached, to be a process group that ends as one: the screen, the driver and the browser.
  const screen = spawn(ensureProgram('xvfb-run', 'xvfb xauth'), ['-a', driver, `--port=${port}`], {
    env,
    detached: true,
    stdio: 'ignore',
  })
  const exited = once(screen, 'exit')
  function stop() {
    process.kill(-screen.pid)
    return exited
  }

  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) })
    const { value } = await response.json()
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`)
    return value
  }

  let session
  try {
    await vi.waitFor(() => send('GET', '/status'), { timeout: 60_000 })
    session = `/session/${(await send('POST', '/session', { capabilities: {} })).sessionId}`
  } catch (error) {
    await stop()
    throw error
  }

  async function onElement(selector, action, body = {}) {
    const found = await send('POST', `${session}/element`, { using: 'css selector', value: selector })
    await send('POST', `${session}/element/${Object.values(found)[0]}/${action}`, body)
  }
  return {
    open: (url) => send('POST', `${session}/url`, { url }),
    run: (script, ...args) =>
      send('POST', `${session}/execute/sync`, { script: `return (${script})(...arguments)`, args }),
    click: (selector) => onElement(selector, 'click'),
    type: (selector, text) => onElement(selector, 'value', { text }),
    select: (selector, value) => onElement(`${selector} [value="${value}"]`, 'click'),
    screenshot: async () => Buffer.from(await send('GET', `${session}/screenshot`), 'base64'),
    close: () => send('DELETE', session).finally(stop),
  }
}
