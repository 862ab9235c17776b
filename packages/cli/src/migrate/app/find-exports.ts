import type { Node } from 'oxc-parser'
import type { Script } from '../../app-code/edit/script.js'
import { exportsOf, type Export } from '../../app-code/edit/exports.js'
import { writtenName } from '../../app-code/edit/expressions.js'

function isInstance(source: Script, wrapped: Node): boolean {
  const node = source.valueOf(wrapped)
  const callee = node.type === 'CallExpression' ? node.callee : undefined
  if (callee?.type === 'MemberExpression') {
    return /^(use|createInstance)$/.test(writtenName(callee) ?? '') && isInstance(source, callee.object)
  }
  const imported = source.importOf(callee ?? node)
  return imported?.from === 'i18next' && imported.name === (callee ? 'createInstance' : 'default')
}

/** Where the app exports its i18next instance. */
export function findInstances(sources: Script[]): Export[] {
  return sources
    .filter(({ imports }) => imports.some(({ source }) => source.value === 'i18next'))
    .flatMap(exportsOf)
    .filter(({ source, value }) => isInstance(source, value))
}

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
