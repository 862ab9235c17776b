import type { Node } from 'oxc-parser'
import { isFunction, type FunctionNode } from '../../app-code/edit/expressions.js'
import { followValue, type Place } from '../../app-code/edit/follow-value.js'
import { freeName } from '../../app-code/edit/free-name.js'
import type { Script } from '../../app-code/edit/script.js'
import type { App } from '../app/read-app.js'
import { findUses } from './find-uses.js'

/** A function of the app that is given the old library's function: as an argument, or as a prop of a component. */
export interface Receiver {
  source: Script
  fn: FunctionNode
  /** The parameter, and its name once it holds `lang`. A component has none: it calls `useLang()` instead. */
  parameter?: { node: Node; name: string }
  /** What each use of the function in the app passes in that place. */
  passed: Place[]
}

/** The position of an argument, or the name of a prop. */
type Slot = number | string

/** What a use of a function gives it in a slot. After a spread, that cannot be told. */
function passedBy({ source, node: use }: Place, slot: Slot): Node | undefined {
  const parent = source.parentOf(use)
  if (parent.type === 'CallExpression' && parent.callee === use && typeof slot === 'number') {
    return parent.arguments.some(({ type }) => type === 'SpreadElement') ? undefined : parent.arguments[slot]
  }
  if (parent.type !== 'JSXOpeningElement') return undefined
  const last = parent.attributes.findLast(
    (one) => one.type !== 'JSXAttribute' || source.textOf(one.name) === slot,
  )
  const value = last?.type === 'JSXAttribute' ? last.value : undefined
  return value?.type === 'JSXExpressionContainer' ? value.expression : undefined
}

function slotOf({ source, node }: Place, prop: string): [callee: Node, slot: Slot] | undefined {
  const [parent, attribute, element] = source.ancestorsOf(node)
  if (parent?.type === 'CallExpression') return [parent.callee, parent.arguments.indexOf(node as never)]
  const isProp = attribute?.type === 'JSXAttribute' && source.textOf(attribute.name) === prop
  return isProp && element?.type === 'JSXOpeningElement' ? [element.name, prop] : undefined
}

/** The function that a name stands for. `followValue` takes no name in JSX, so this starts from its declaration. */
async function functionNamed(app: App, { source, node }: Place): Promise<Place | undefined> {
  const [name] = source.syntax.variableOf(node)?.declarations ?? []
  if (!name) return undefined
  const declaration = source.parentOf(name)
  const start = declaration.type === 'VariableDeclarator' && declaration.id === name ? declaration.init : name
  if (!start || !source.syntax.variableOf(node)!.isConstant) return undefined
  return followValue({ source, node: start }, (from, { file }) =>
    app.sources.open(app.graph.resolve(from, file)),
  )
}

/** The receiver of a value, if the app defines it and all of its uses can be seen. `prop` is the only prop that counts. */
export async function receiverOf(app: App, value: Place, prop: string): Promise<Receiver | undefined> {
  const [callee, slot] = slotOf(value, prop) ?? []
  const found = callee && (await functionNamed(app, { source: value.source, node: callee }))
  if (!found || !isFunction(found.node) || slot === undefined) return undefined
  const { source, node: fn } = found
  const passed = (await findUses(app, found))?.map((use) => ({
    source: use.source,
    node: passedBy(use, slot)!,
  }))
  if (!passed?.every(({ node }) => node) || !passed.some(({ node }) => node === value.node)) return undefined
  if (typeof slot === 'string') return { source, fn, passed }

  const node = fn.params[slot]
  const holder = source.parentOf(fn)
  // A type on the variable would go on saying that the function takes the old library's.
  const isTypedOutside = holder.type === 'VariableDeclarator' && !!holder.id.typeAnnotation
  if (node?.type !== 'Identifier' || isTypedOutside || !source.syntax.variableOf(node)?.isConstant)
    return undefined
  const name = freeName(['lang', 'messages'], source.namesIn(fn))
  return { source, fn, parameter: { node, name }, passed }
}
