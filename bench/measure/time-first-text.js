import { createElement } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'

/**
 * Runs in the page. `start(show, page)` loads the language and calls `show` with the app around `page`. Gives
 * the text, and the milliseconds to its commit: from the module's last byte, and from the end of its own run.
 */
export function timeFirstText(start, useTexts) {
  // Hidden, because layout and paint cost every library the same.
  const container = document.body.appendChild(Object.assign(document.createElement('div'), { hidden: true }))
  const root = createRoot(container)
  const show = (element) => flushSync(() => root.render(element))
  const Page = () => useTexts().map((text, key) => createElement('p', { key }, text))
  // The app's own placeholder, so that React has run before any library is timed.
  show(createElement('p', null, '…'))

  return new Promise((resolve, reject) => {
    addEventListener('error', ({ error }) => reject(error))
    new MutationObserver(() => {
      const end = performance.now()
      if (container.childElementCount < 2) return
      const modules = performance.getEntriesByType('resource').filter(({ name }) => name.includes('/lang/'))
      resolve({
        texts: [...container.children].map(({ textContent }) => textContent),
        ms: end - Math.max(...modules.map(({ responseEnd }) => responseEnd)),
        msAfterRun: end - globalThis.moduleRanAt,
      })
    }).observe(container, { childList: true })
    Promise.resolve(start(show, createElement(Page))).catch(reject)
  })
}
