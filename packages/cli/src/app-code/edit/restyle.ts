import { Editor } from './editor.js'
import { isFunction } from './expressions.js'
import type { Script } from './script.js'
import type { Style } from './style.js'

const END_IN_SEMICOLON = [
  'ImportDeclaration',
  'VariableDeclaration',
  'ExpressionStatement',
  'ReturnStatement',
  'TSPropertySignature',
  'TSTypeAliasDeclaration',
] as const

/**
 * Gives a new file the quotes, semicolons and indentation of another. The new file must be written with two
 * spaces and no semicolons, and have no `for` loop and no string that spans lines.
 */
export function restyle(template: Script, style: Style): string {
  const editor = new Editor(template)
  for (const node of template.all('Literal')) {
    if (typeof node.value === 'string' && template.parentOf(node).type !== 'JSXAttribute')
      editor.replace(node, [style.string(node.value)])
  }
  const statements = [
    ...END_IN_SEMICOLON.flatMap((type) => template.all(type)),
    ...template.all('ExportNamedDeclaration').filter(({ declaration }) => !declaration),
    ...template.all('ExportDefaultDeclaration').filter(({ declaration }) => !isFunction(declaration)),
  ]
  for (const node of statements) {
    // The members of a type on one line have their semicolons already, and the last one takes none.
    const isInline = node.type === 'TSPropertySignature' && !editor.style.startsLine(node)
    if (!isInline) editor.replace(node, [node, style.semicolon])
  }
  return editor.print().replace(/^( {2})+/gm, (indent) => style.indent.repeat(indent.length / 2))
}
