import { createElement } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'

const WARM_UPS = 6
const SWITCHES = 14
const NAME = 'Ann'

const settle = () => new Promise((resolve) => setTimeout(resolve, 10))

/** Runs in the page. Mounts the components, then gives the time, commits and renders of each switch. */
export async function timeSwitches({ Root, useText, change }, catalogs, components) {
  let counts = { commits: 0, renders: 0 }
  let lastCommit = 0
  const countRender = () => counts.renders++
  window.__REACT_DEVTOOLS_GLOBAL_HOOK__.onCommitFiberRoot = () => {
    counts.commits++
    lastCommit = performance.now()
  }

  function Item({ id, name }) {
    countRender()
    return createElement('p', null, useText(id, name))
  }
  const keys = Object.keys(catalogs.en)
  const ids = Array.from({ length: components }, (_, at) => keys[at % keys.length])
  const items = ids.map((id, key) =>
    createElement(Item, { key, id, name: catalogs.en[id].includes('{name}') ? NAME : undefined }),
  )
  // Hidden, because layout and paint cost every library the same.
  const container = document.body.appendChild(Object.assign(document.createElement('div'), { hidden: true }))
  flushSync(() => createRoot(container).render(createElement(Root, null, items)))
  await settle()

  const switches = []
  for (let turn = 0; turn < WARM_UPS + SWITCHES; turn++) {
    const language = turn % 2 ? 'en' : 'ru'
    counts = { commits: 0, renders: 0 }
    const start = performance.now()
    // As in a click handler: React renders, commits and runs effects before it returns.
    flushSync(() => void change(language))
    const end = performance.now()
    await settle()
    const expected = ids.map((id) => catalogs[language][id].replace('{name}', NAME)).join('')
    if (container.textContent !== expected)
      throw new Error(`The page is not in "${language}" after a switch.`)
    switches.push({ ms: Math.max(end, lastCommit) - start, ...counts })
  }
  return switches.slice(WARM_UPS)
}
