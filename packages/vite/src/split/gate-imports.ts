import { posix } from 'node:path'
import { parseCode, syntaxOf, type Syntax } from '@intl-state/cli/internal/analysis'
import type MagicString from 'magic-string'
import type { Rollup } from 'vite'
import { pageCode } from './page-code.js'
import type { SplitBuild } from './split-build.js'

type Node = Syntax['nodes'][number]

const GATE = '__intlStateGate'

function gateCode(buildId: string): string {
  return `
function ${GATE}(pieces, file, load) {
  const page = ${pageCode(buildId)}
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

/** The function that Vite calls for this import, after it has fetched the chunk's styles. */
function preloadedBy(node: Node, code: string, syntax: Syntax): Node | undefined {
  let load: Node | undefined = node
  while (load && load.type !== 'ArrowFunctionExpression') load = syntax.parentOf(load)
  const call = load && syntax.parentOf(load)
  const marker = call?.type === 'CallExpression' && call.arguments[0] === load && call.arguments[1]
  return marker && code.slice(marker.start, marker.end).includes('__VITE_PRELOAD__') ? load : undefined
}

/** Makes each `import()` of a chunk start the pieces of what it imports, and run that only once they are here. */
export async function gateImports(
  edited: MagicString,
  chunk: Rollup.RenderedChunk,
  { piecesOf, id }: SplitBuild,
): Promise<void> {
  if (!chunk.dynamicImports.some((file) => piecesOf.has(file))) return
  const code = edited.original
  const syntax = syntaxOf(await parseCode('chunk.js', code))
  for (const node of syntax.nodes) {
    const specifier = node.type === 'ImportExpression' && specifierOf(node.source)
    const pieces = specifier && piecesOf.get(posix.join(posix.dirname(chunk.fileName), specifier))
    if (!pieces) continue
    const gate = `${GATE}([${pieces}], ${JSON.stringify(specifier)}, `
    const load = preloadedBy(node, code, syntax)
    const { start, end } = load ?? node
    edited.prependRight(start, load ? gate : `${gate}() => `)
    edited.appendLeft(end, load ? ')' : ')()')
  }
  edited.append(gateCode(id))
}
