import type { Node } from 'oxc-parser'
import type { Script } from '../../app-code/edit/script.js'
import { writtenName } from '../../app-code/edit/expressions.js'

/** One export of one of the app's files. */
export interface Export {
  source: Script
  name: string
  value: Node
}

function exportsOf(source: Script): Export[] {
  const named = source.parsed.program.body.flatMap((statement): [string | undefined, Node | null][] => {
    if (statement.type === 'ExportDefaultDeclaration') return [['default', statement.declaration]]
    if (statement.type !== 'ExportNamedDeclaration' || statement.source) return []
    const { declaration, specifiers } = statement
    if (declaration?.type === 'VariableDeclaration') {
      return declaration.declarations.map(({ id, init }) => [writtenName(id), init])
    }
    return specifiers.map(({ exported, local }) => [writtenName(exported), local])
  })
  return named.flatMap(([name, node]) =>
    name && node ? [{ source, name, value: source.valueOf(node) }] : [],
  )
}

/** The package and the name that an identifier is imported by. */
export function importOf(source: Script, node: Node): { from: string; name?: string } | undefined {
  const specifier = source.declarationOf(node)
  const declaration = specifier && source.parentOf(specifier)
  if (declaration?.type !== 'ImportDeclaration') return undefined
  return { from: declaration.source.value, name: writtenName(specifier) }
}

function isInstance(source: Script, wrapped: Node): boolean {
  const node = source.valueOf(wrapped)
  const callee = node.type === 'CallExpression' ? node.callee : undefined
  if (callee?.type === 'MemberExpression') {
    return /^(use|createInstance)$/.test(writtenName(callee) ?? '') && isInstance(source, callee.object)
  }
  const imported = importOf(source, callee ?? node)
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
    const { from = '', name = '' } = importOf(source, value.callee) ?? {}
    if (!/^@?intl-state\//.test(from) || !STORE_MAKERS.includes(name)) return []
    return [{ ...found, adapter: name === 'LangStore' ? 'mobx' : 'redux', options: value.arguments[0] }]
  })
}
