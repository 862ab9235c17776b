import type { Node } from 'oxc-parser'
import { writtenName } from './expressions.js'
import type { Script } from './script.js'

/** One export of one of the app's files. */
export interface Export {
  source: Script
  name: string
  value: Node
}

/** What a file exports by itself. It leaves out `export … from`. */
export function exportsOf(source: Script): Export[] {
  const named = source.parsed.program.body.flatMap((statement): [string | undefined, Node | null][] => {
    if (statement.type === 'ExportDefaultDeclaration') return [['default', statement.declaration]]
    if (statement.type !== 'ExportNamedDeclaration' || statement.source) return []
    const { declaration, specifiers } = statement
    if (declaration?.type === 'FunctionDeclaration') return [[declaration.id?.name, declaration]]
    if (declaration?.type === 'VariableDeclaration') {
      return declaration.declarations.map(({ id, init }) => [writtenName(id), init])
    }
    return specifiers.map(({ exported, local }) => [writtenName(exported), local])
  })
  return named.flatMap(([name, node]) =>
    name && node ? [{ source, name, value: source.valueOf(node) }] : [],
  )
}
