import { catalogCode, messageCode, type Node } from '@intl-state/cli/internal/build'
import type { Pattern } from '@intl-state/core/internal/build'

/** The parameters of a `PieceModule`, which this code calls. */
export const HELPERS = '(t,__patternMessage)'

/** A pattern as `textMessage` takes it, if it has only text and plain arguments. */
function templateOf(pattern: Pattern): string | undefined {
  let template = ''
  for (const part of pattern) {
    const isText = typeof part === 'string'
    if (!isText && part[0] !== 'text') return undefined
    const text = isText ? part : part[1]
    if (/[{}]/.test(text)) return undefined
    template += isText ? text : `{${text}}`
  }
  return template
}

/** Writes a message, or a list with all its items. */
export type LeafCode = (node: Node) => string

function leafCode(node: Node): string {
  if (node.kind === 'group') return catalogCode(node, leafCode)
  const { compiled, text, locale } = node
  const template = Array.isArray(compiled) ? templateOf(compiled) : undefined
  if (template === undefined) return messageCode(compiled ?? text, locale)
  return `t(${JSON.stringify(template)}${locale ? `,${JSON.stringify(locale)}` : ''})`
}

/** Each of a language's messages is in a piece and in its whole file, and this writes it only once. */
export function createLeafCode(): LeafCode {
  const written = new Map<Node, string>()
  return (node) => {
    let code = written.get(node)
    if (code === undefined) written.set(node, (code = leafCode(node)))
    return code
  }
}
