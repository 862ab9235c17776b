import type { Pattern } from '@intl-state/core/internal/build'
import { listItems, type Group, type Message } from '../catalogs/tree.js'

export const RUNTIME_IMPORT = `import { patternMessage as __patternMessage, packedCatalog as __packedCatalog } from '@intl-state/core/internal/build';\n`

/** Code that has no date needs a smaller runtime. In a packed catalog, the quotes are escaped. */
export function leastRuntime(code: string): string {
  return /\[\\?"date\\?",/.test(code) ? 'patternMessage' : 'datelessMessage'
}

export function withLeastRuntime(code: string): string {
  return code.replace(RUNTIME_IMPORT, RUNTIME_IMPORT.replace('patternMessage', leastRuntime(code)))
}

export function messageCode(compiled: string | Pattern, locale?: string): string {
  const json = JSON.stringify(compiled)
  if (typeof compiled === 'string') return json
  // A pattern goes as text, which an engine reads faster than nested arrays.
  const quoted = `'${json.replace(/[\\']/g, '\\$&')}'`
  return `__patternMessage(${quoted}${locale ? `,${JSON.stringify(locale)}` : ''})`
}

/** Writes a tree as an expression. Keys and text reach it through `JSON.stringify` alone. */
export function catalogCode(
  group: Group,
  codeOf: (message: Message, path: string[]) => string = ({ compiled, text, locale }) =>
    messageCode(compiled ?? text, locale),
  path: string[] = [],
): string {
  const children = [...group.children].map(([key, node]): [string, string] => [
    key,
    node.kind === 'group' ? catalogCode(node, codeOf, [...path, key]) : codeOf(node, [...path, key]),
  ])
  return group.isList
    ? `[${listItems(children).map((code) => code ?? 'null')}]`
    : `{${children.map(([key, code]) => `${JSON.stringify(key)}:${code}`)}}`
}
