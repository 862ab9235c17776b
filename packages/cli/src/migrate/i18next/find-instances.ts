import type { Node } from 'oxc-parser'
import { exportsOf, type Export } from '../../app-code/edit/exports.js'
import { writtenName } from '../../app-code/edit/expressions.js'
import type { Script } from '../../app-code/edit/script.js'

export function isInstance(source: Script, wrapped: Node): boolean {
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
