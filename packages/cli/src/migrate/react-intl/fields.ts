import type { JSXElement, Node, ObjectExpression } from 'oxc-parser'
import { bare, staticText, writtenName } from '../../app-code/edit/expressions.js'
import type { Script } from '../../app-code/edit/script.js'
import { decodeEntities } from '../../extract/find/jsx-text.js'

/** The properties of an object, or the attributes of an element. react-intl takes the same things in both forms. */
export interface Fields {
  /** An attribute with no value stands for itself. */
  named: Map<string, Node>
  /** What is spread, and the properties whose key is computed. */
  spreads: Node[]
}

export function fieldsOf(source: Script, node: JSXElement | ObjectExpression): Fields {
  const fields: Fields = { named: new Map(), spreads: [] }
  for (const item of node.type === 'JSXElement' ? node.openingElement.attributes : node.properties) {
    if (item.type === 'JSXAttribute') {
      const value = item.value?.type === 'JSXExpressionContainer' ? item.value.expression : item.value
      fields.named.set(source.textOf(item.name), value ?? item)
    } else if (item.type !== 'Property') fields.spreads.push(item.argument)
    else if (writtenName(item) === undefined) fields.spreads.push(item)
    else fields.named.set(writtenName(item)!, item.value)
  }
  return fields
}

/** The string that a field always is, if there is one. */
export function textIn(source: Script, value: Node | undefined): string | undefined {
  if (value?.type === 'Literal' && source.parentOf(value).type === 'JSXAttribute')
    return decodeEntities(
      source
        .textOf(value)
        .slice(1, -1)
        .replace(/\r?\n\s+/g, ' '),
    )
  return value && staticText(source.valueOf(bare(value)))
}

/** A field's value as an expression, in which a string between JSX quotes has the escapes of JavaScript. */
export function expressionOf(source: Script, value: Node, quote: (text: string) => string): string | Node {
  if (value.type === 'JSXAttribute') return 'true'
  const isJsxString = value.type === 'Literal' && source.parentOf(value).type === 'JSXAttribute'
  return isJsxString ? quote(textIn(source, value)!) : value
}
