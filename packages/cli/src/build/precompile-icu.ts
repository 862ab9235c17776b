import type { Node } from 'oxc-parser'
import type { Bundle } from '../catalogs/bundle-script.js'
import { compileMessage, isInvalid } from '../check/compile-message.js'
import { keyOf } from '../catalogs/key-places.js'
import { messageCode, RUNTIME_IMPORT } from './catalog-code.js'

type Literal = [node: Node, text: string]

function icuNames(nodes: Node[]): string[] {
  return nodes.flatMap((node) =>
    node.type === 'ImportDeclaration' && node.source.value === '@intl-state/core/icu'
      ? node.specifiers.flatMap(({ type, local }) => (type === 'ImportSpecifier' ? local.name : []))
      : [],
  )
}

/** The strings that `icu` would read in its argument, or nothing if some are known only at run time. */
function literalsIn(node: Node | null, isTop = false): Literal[] | undefined {
  const all = (found: (Literal[] | undefined)[]): Literal[] | undefined =>
    found.every((literals) => !!literals) ? found.flat() : undefined
  switch (node?.type) {
    case 'Literal':
      return typeof node.value === 'string' ? [[node, node.value]] : []
    case 'TemplateLiteral':
      return node.expressions.length ? undefined : [[node, node.quasis[0]!.value.cooked!]]
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return []
    case 'ArrayExpression':
      return all(node.elements.map((element) => literalsIn(element)))
    case 'ObjectExpression':
      return all(
        node.properties.map((property) => {
          if (property.type !== 'Property' || property.kind !== 'init' || property.computed) return undefined
          return isTop && keyOf(property) === '$' ? [] : literalsIn(property.value)
        }),
      )
    default:
      return undefined
  }
}

/**
 * Replaces each call of `icu` on literals by its parsed result. Once no call is left, nothing imports the
 * parser. It goes by name, which is safe in esbuild's output: there no inner name shadows an import.
 */
export function precompileIcu({ code: bundle, parse }: Bundle, locale: string): string {
  const { nodes } = parse()
  const names = icuNames(nodes)
  const edits: [node: Node, code: string][] = []
  for (const call of nodes) {
    if (call.type !== 'CallExpression') continue
    const {
      callee,
      arguments: [source],
    } = call
    if (callee.type !== 'Identifier' || !names.includes(callee.name)) continue
    const literals = literalsIn(source ?? null, true)
    if (!literals) continue
    edits.push([callee, ''])
    for (const [node, text] of literals) {
      const compiled = compileMessage(text, locale)
      // As in `icu` itself, only text with no syntax at all stays a string.
      if (compiled === text && !/[{<]/.test(text)) continue
      edits.push([node, isInvalid(compiled) ? 'void 0' : messageCode([compiled].flat())])
    }
  }
  let code = RUNTIME_IMPORT
  let done = 0
  for (const [{ start, end }, replacement] of edits.sort(([a], [b]) => a.start - b.start)) {
    code += bundle.slice(done, start) + replacement
    done = end
  }
  return code + bundle.slice(done)
}
