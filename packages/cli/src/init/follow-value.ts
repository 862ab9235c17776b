import type { Node, ObjectExpression } from 'oxc-parser'
import { isWrapper, unwrap } from '../app-code/syntax.js'
import type { SourceFile } from './source-file.js'

function initialValue({ syntax }: SourceFile, identifier: Node): Node | null {
  const variable = syntax.variableOf(identifier)
  const name = variable?.isConstant ? variable.declarations[0] : undefined
  const declarator = name && syntax.parentOf(name)
  return declarator?.type === 'VariableDeclarator' ? declarator.init : null
}

/** Looks through type assertions and the file's own variables, to the expression that makes a value. */
export function followValue(file: SourceFile, start: Node | null | undefined): Node | undefined {
  const seen = new Set<Node>()
  for (let node = start; node && !seen.has(node);) {
    seen.add(node)
    if (isWrapper(node)) node = unwrap(node)
    else if (node.type === 'Identifier') node = initialValue(file, node)
    else return node
  }
  return undefined
}

/** The value that an object literal writes for a key. */
export function propertyOf(file: SourceFile, object: ObjectExpression, key: string): Node | undefined {
  const properties = object.properties.filter((property) => property.type === 'Property')
  return properties.findLast(
    (property) => !property.computed && file.textOf(property.key).replace(/['"]/g, '') === key,
  )?.value
}
