import type { Intl } from '@intl-state/core'

export function start(lang: Intl): void {
  document.body.append(Object.assign(document.createElement('h1'), { textContent: lang.welcome() }))
  document.body.append(Object.assign(document.createElement('p'), { textContent: lang.hello('Ann') }))
}
