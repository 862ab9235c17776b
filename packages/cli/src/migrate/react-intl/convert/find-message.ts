import type { JSXElement, Node } from 'oxc-parser'
import { code, type Code } from '../../../app-code/edit/editor.js'
import { bare, choicesOf, writtenName } from '../../../app-code/edit/expressions.js'
import { Left } from '../../left.js'
import type { Target } from '../catalog.js'
import type { Descriptor } from '../descriptors.js'
import { fieldsOf, textIn } from '../fields.js'
import type { Rewrite } from '../react-intl-app.js'
import { resolve } from '../resolve.js'

/** The message that a site shows. */
export interface Wanted {
  /** The one message, or those that the code chooses among. It is empty if they cannot be listed. */
  targets: Target[]
  /** The code of the id, if that is known only at run time. */
  id?: Code
}

function targetOf({ app: { catalog } }: Rewrite, id: string): Target {
  const target = catalog.find(id)
  if (target) return target
  const fix = `Add it to ${catalog.file}, or correct it, and run migrate again.`
  throw new Left('The catalog has no usable message with this id.', fix, { code: 'MISSING_KEY', key: id })
}

function operand(node: Node): Code {
  return /^(Identifier|(Member|Call)Expression|TemplateLiteral)$/.test(node.type) ? [node] : ['(', node, ')']
}

function fromDescriptor(rewrite: Rewrite, { source, node, id, doubt }: Descriptor): Wanted {
  if (doubt) throw doubt
  if (id !== undefined) return { targets: [targetOf(rewrite, id)] }
  const written = fieldsOf(source, node).named.get('id')!
  const choices = choicesOf(written).flatMap((choice) => textIn(source, choice) ?? [])
  const isTyped = /\.[cm]?tsx?$/.test(source.file)
  return {
    targets: choices.map((one) => targetOf(rewrite, one)),
    id: isTyped ? operand(written) : code`${written}`,
  }
}

/** The descriptors that an expression may be, if it picks from a table or between some. */
async function candidatesOf({ app, source }: Rewrite, choice: Node): Promise<Descriptor[] | undefined> {
  const one = app.descriptors.all.get((await resolve(app, { source, node: choice })).node)
  if (one || choice.type !== 'MemberExpression') return one && [one]
  const table = await resolve(app, { source, node: choice.object })
  if (table.node.type !== 'ObjectExpression' || ![...app.descriptors.defined.values()].includes(table.node))
    return undefined
  const { named, spreads } = fieldsOf(table.source, table.node)
  const key = choice.computed ? undefined : writtenName(choice)
  if (spreads.length) return undefined
  if (key)
    throw new Left(`The messages have no descriptor "${key}".`, 'Correct the name, and run migrate again.')
  return [...named.values()].flatMap((entry) => app.descriptors.all.get(bare(entry)) ?? [])
}

async function fromExpression(rewrite: Rewrite, written: Node, isSpreadInElement: boolean): Promise<Wanted> {
  const { app, source } = rewrite
  const found = app.descriptors.all.get((await resolve(app, { source, node: written })).node)
  const lists = await Promise.all(choicesOf(written).map((choice) => candidatesOf(rewrite, choice)))
  const isOpen = lists.includes(undefined)
  const candidates = isOpen
    ? [...app.descriptors.all.values()].filter(({ isInline }) => !isInline)
    : lists.flatMap((list) => list!)

  const hasMore = (one: Descriptor): boolean =>
    ['values', 'tagName', 'children'].some((name) => fieldsOf(one.source, one.node).named.has(name))
  const mayHaveMore = isOpen
    ? app.descriptors.hasValues || /(props|rest)$/i.test(source.textOf(written))
    : candidates.some(hasMore)
  if (isSpreadInElement && mayHaveMore)
    throw new Left(
      'The spread may hold values too.',
      'Write the id and the values as attributes, and run migrate again.',
    )
  if (found?.id !== undefined) return fromDescriptor(rewrite, found)

  const doubtful = candidates.find(({ doubt }) => doubt)
  if (doubtful) {
    const place = `${doubtful.source.file}:${doubtful.source.lineOf(doubtful.node)}`
    throw new Left(`This may get the descriptor at ${place}. ${doubtful.doubt!.message}`, doubtful.doubt!.fix)
  }
  const isFew = !isOpen && lists.every((list) => list!.length === 1)
  const targets = isFew ? candidates.flatMap(({ id }) => (id === undefined ? [] : targetOf(rewrite, id))) : []
  return { targets, id: [...operand(written), '.id'] }
}

/** Finds the message of a `<FormattedMessage>`, or of the first argument of `formatMessage`. */
export async function findMessage(rewrite: Rewrite, written: JSXElement | Node): Promise<Wanted> {
  const node = bare(written)
  const descriptor = rewrite.app.descriptors.all.get(node)
  if (descriptor) return fromDescriptor(rewrite, descriptor)
  if (node.type !== 'JSXElement' && node.type !== 'ObjectExpression')
    return fromExpression(rewrite, written, false)
  const [spread, another] = fieldsOf(rewrite.source, node).spreads
  if (spread && !another && spread.type !== 'Property')
    return fromExpression(rewrite, spread, node.type === 'JSXElement')
  throw new Left('This has no id, or more than one spread.', 'Give it one descriptor, and run migrate again.')
}
