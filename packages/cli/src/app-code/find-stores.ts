import type { Node } from 'oxc-parser'
import { exportsOf, type Export } from './edit/exports.js'
import type { Script } from './edit/script.js'

export const STORE_MAKERS = ['createLangSlice', 'LangStore']

/** The app's `createLangSlice(…)` or `new LangStore(…)`. */
export interface Store extends Export {
  adapter: 'redux' | 'mobx'
  options: Node | undefined
}

export function findStores(sources: Script[]): Store[] {
  return sources.flatMap(exportsOf).flatMap((found): Store[] => {
    const { source, value } = found
    if (value.type !== 'CallExpression' && value.type !== 'NewExpression') return []
    const { from = '', name = '' } = source.importOf(value.callee) ?? {}
    if (!/^@?intl-state\//.test(from) || !STORE_MAKERS.includes(name)) return []
    return [{ ...found, adapter: name === 'LangStore' ? 'mobx' : 'redux', options: value.arguments[0] }]
  })
}
