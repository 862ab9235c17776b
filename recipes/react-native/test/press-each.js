import { createElement } from 'react'
import { create } from 'react-test-renderer'
import { show } from './show'

function markup(node) {
  if (typeof node === 'string') return node
  const text = (node.children ?? []).map(markup).join('')
  return node.props.style?.fontWeight ? `*${text}*` : text
}

/** Mounts an app, and shows its screen at first and after a press on each of these languages. */
export async function pressEach(App, names) {
  const app = create(createElement(App))
  let shown
  async function showNextScreen() {
    while (JSON.stringify(app.toJSON()) === (shown ?? 'null'))
      await new Promise((resolve) => setTimeout(resolve))
    const screen = app.toJSON()
    shown = JSON.stringify(screen)
    show([screen.props.style.direction, ...screen.children.map(markup).filter(Boolean)].join(' | '))
  }
  await showNextScreen()
  for (const title of names) {
    app.root.findByProps({ title }).props.onPress()
    await showNextScreen()
  }
}
