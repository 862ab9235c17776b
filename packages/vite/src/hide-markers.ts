import { parseCode, syntaxOf } from '@intl-state/cli/internal/analysis'

/** How the placeholders start that Vite, Rolldown and Rollup search a chunk's text for, and then replace. */
const MARKER = /__VITE_|__ROLLDOWN_|!~\{/g

/** An expression for the text in which no marker is spelled out. A bundler would undo an escape in a plain string. */
function hiddenText(text: string): string {
  const escapeLast = (marker: string): string =>
    `${marker.slice(0, -1)}\\u00${marker.charCodeAt(marker.length - 1).toString(16)}`
  return `JSON.parse(${JSON.stringify(JSON.stringify(text).replace(MARKER, escapeLast))})`
}

/**
 * Rewrites the strings of a module that hold something like `__VITE_PUBLIC_ASSET__12345678__`. The build would take
 * that for one of its own placeholders, and crash or change the message.
 */
export async function hideMarkers(code: string): Promise<string> {
  if (!code.match(MARKER)) return code
  const { nodes, parentOf } = syntaxOf(await parseCode('module.js', code))
  let hidden = code
  // From the end, so that the offsets of the earlier nodes stay true.
  for (const node of nodes.toSorted((a, b) => b.start - a.start)) {
    const text = node.type === 'TemplateElement' ? node.value.cooked : node.type === 'Literal' && node.value
    if (typeof text !== 'string' || !text.match(MARKER)) continue
    const parent = parentOf(node)
    let replacement = hiddenText(text)
    if (node.type === 'TemplateElement') {
      // The node includes the signs around its text: "`" or "}" before it, and "`" or "${" after it.
      replacement = `${code[node.start]}\${${replacement}}${node.tail ? '`' : '${'}`
    } else if (parent.type === 'Property' && parent.key === node && !parent.computed) {
      replacement = `[${replacement}]`
    } else {
      // Minified code may have a keyword right before the quote, as in `return"text"`.
      replacement = ` ${replacement}`
    }
    hidden = hidden.slice(0, node.start) + replacement + hidden.slice(node.end)
  }
  return hidden
}
