import { posix } from 'node:path'
import type { Editor, Script } from '@intl-state/cli/internal/analysis'

type Node = Script['syntax']['nodes'][number]

const GATE = '__intlStateGate'

/** Declares the function that `gateImports` calls. `page` is an expression for the build's `Page`. */
export function gateCode(page: string): string {
  return `
function ${GATE}(pieces, file, load) {
  const page = ${page}
  if (page.gate) return page.gate(pieces, import.meta.resolve && import.meta.resolve(file), load)
  page.early = pieces.concat(page.early || [])
  return load
}
`
}

function specifierOf(source: Node): string | undefined {
  if (source.type === 'Literal') return `${source.value}`
  const isPlain = source.type === 'TemplateLiteral' && !source.expressions.length
  return isPlain ? source.quasis[0]!.value.cooked! : undefined
}

/** Vite wraps an import in a function, which it calls after it has fetched the chunk's styles. This finds that function. */
function preloadedBy(node: Node, script: Script): Node | undefined {
  const load = script.functionAround(node)
  const call = load && script.parentOf(load)
  const marker = call?.type === 'CallExpression' && call.arguments[0] === load && call.arguments[1]
  return marker && script.textOf(marker).includes('__VITE_PRELOAD__') ? load : undefined
}

/** Makes each `import()` in a chunk fetch the pieces of its target, and run the target only once they are here. */
export function gateImports(editor: Editor, fileName: string, piecesOf: Map<string, number[]>): void {
  for (const node of editor.source.all('ImportExpression')) {
    const specifier = specifierOf(node.source)
    const pieces = specifier && piecesOf.get(posix.join(posix.dirname(fileName), specifier))
    if (!pieces) continue
    const gate = `${GATE}([${pieces}], ${JSON.stringify(specifier)}, `
    const load = preloadedBy(node, editor.source)
    if (load) editor.replace(load, [gate, load, ')'])
    else editor.replace(node, [`${gate}() => `, node, ')()'])
  }
}
