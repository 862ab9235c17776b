import type { JSXAttribute, JSXElement, Node } from 'oxc-parser'
import { bare, isTransparent, staticText, writtenName } from '../../app-code/edit/expressions.js'
import type { Script } from '../../app-code/edit/script.js'
import type { Obstacle } from '../sentence.js'
import { elementName, isComponent, isJsx, jsxName } from './elements.js'
import { attributeReadability } from './readable-props.js'

/** Props whose objects are styles, or the user's own data. */
const NOT_SHOWN =
  /^(style|sx|css|classes|state|params|query|variables|values?)$|^(default|initial)|^data-|^on[A-Z]|Styles?$|ClassNames?$/

const USED_AS_DATA = {
  reason:
    'The code uses this text for more than showing it, so a translation could change what the code does.',
  fix: 'Give that other use an id of its own, and run extract again.',
}

/** Attributes whose value the code or the server relies on. */
const HOLDS_ID = /^(id|href|to|htmlFor|eventKey|data-.*)$/

/** Whether the lists and objects in a prop may hold text for the page. */
export function mayShowData(element: JSXElement, prop: string, value: Node): boolean {
  // A form's `values` are one object. A list of them is that of a chart or a menu.
  const isItems = prop === 'values' && bare(value).type === 'ArrayExpression'
  return isComponent(element) && (isItems || !NOT_SHOWN.test(prop))
}

/** What one file tells about the strings in its lists and objects. */
export class ShownData {
  readonly hasJsx: boolean
  readonly #source: Script
  #compared: Set<string | undefined> | undefined
  #ids: Set<string | undefined> | undefined

  constructor(source: Script) {
    this.#source = source
    this.hasJsx = source.syntax.nodes.some(isJsx)
  }

  /** A label such as that of a tab may be its id too, as in `tab.label === 'Home'` and `useState('Home')`. */
  obstacleOf(name: string, value: Node): Obstacle | undefined {
    const text = staticText(value)
    if (!text) return undefined
    this.#compared ??= new Set(
      this.#source.syntax.nodes.flatMap((node) => this.#comparedIn(node)).map(staticText),
    )
    this.#ids ??= new Set(this.#source.all('JSXAttribute').map((attribute) => this.#idIn(attribute)))
    return this.#compared.has(text) || this.#ids.has(name) ? USED_AS_DATA : undefined
  }

  /** The property that an attribute uses as an id: `label` in `<option value={item.label}>`. */
  #idIn(attribute: JSXAttribute): string | undefined {
    const name = jsxName(attribute.name)
    const element = this.#source.parentOf(this.#source.parentOf(attribute))
    const isChoice = name === 'value' && /option|radio|item|tab/i.test(elementName(element))
    return attribute.value && (isChoice || HOLDS_ID.test(name))
      ? writtenName(bare(attribute.value))
      : undefined
  }

  #comparedIn(node: Node): Node[] {
    if (node.type === 'BinaryExpression' && /^[!=]=/.test(node.operator)) return [node.left, node.right]
    if (node.type === 'SwitchCase' && node.test) return [node.test]
    const isState = node.type === 'CallExpression' && this.#source.textOf(node.callee).endsWith('useState')
    return isState ? node.arguments : []
  }
}

/** Whether an expression's value is shown as it is: as a child, or in an attribute that people read. */
function isShown(source: Script, node: Node, props: string[]): boolean {
  const parent = source.parentOf(node)
  if (parent.type === 'JSXAttribute') {
    const element = source.parentOf(source.parentOf(parent)) as JSXElement
    return !!attributeReadability(element, jsxName(parent.name), props)
  }
  const isBranch =
    parent.type === 'ConditionalExpression' ? parent.test !== node : parent.type === 'LogicalExpression'
  return isJsx(parent) || ((isBranch || isTransparent(parent)) && isShown(source, parent, props))
}

/** Whether a list or an object is used among an element's children, or in a prop that may show it. */
function isRendered(source: Script, use: Node): boolean {
  const holder = source.ancestorsOf(use).find((node) => isJsx(node) || node.type === 'JSXAttribute')
  if (holder?.type !== 'JSXAttribute') return !!holder
  const element = source.parentOf(source.parentOf(holder)) as JSXElement
  const name = jsxName(holder.name)
  return mayShowData(element, name, use) || !!attributeReadability(element, name, [])
}

/** Gives nothing if the variable's text is not for the page. It holds a string, or else lists and objects. */
export function isShownVariable(
  source: Script,
  id: Node,
  isString: boolean,
  props: string[],
): { obstacle?: Obstacle } | undefined {
  const uses = source.usesOf(id)
  const shown = uses.filter((use) => (isString ? isShown(source, use, props) : isRendered(source, use)))
  // Other files may show what a module exports.
  if (!isString && source.syntax.variableOf(id)?.isTopLevel) return {}
  if (!shown.length) return undefined
  return shown.length < uses.length ? { obstacle: USED_AS_DATA } : {}
}
