import type { Pattern } from '@intl-state/core/internal/build'
import type { JSXElement, Node } from 'oxc-parser'
import { pathOf, type Target } from '../catalog.js'
import { code, type Code } from '../../../app-code/edit/editor.js'
import { freeName } from '../../../app-code/edit/free-name.js'
import { writtenName, bare } from '../../../app-code/edit/expressions.js'
import { Left } from '../../left.js'
import { entry, oldName } from './message-values.js'
import type { Rewrite } from '../i18next-app.js'
import { BASIC_TAGS, childrenOf } from './trans-children.js'

type Tag = [kind: 'tag', name: string, content: Pattern]

/** The outermost tags of a pattern, in every branch. */
function tagsIn(pattern: Pattern): Tag[] {
  return pattern.flatMap((part): Tag[] => {
    if (typeof part === 'string') return []
    if (part[0] === 'tag') return [part]
    return Array.isArray(part[2]) ? part[2].flatMap(([, branch]) => tagsIn(branch)) : []
  })
}

/** The object or the array that `components` stands for, if this file writes it out. */
function literalOf({ source }: Rewrite, components: Node): Node {
  const value = source.valueOf(components)
  const isMemo = value.type === 'CallExpression' && writtenName(value.callee) === 'useMemo'
  const make = isMemo ? value.arguments[0] : undefined
  const literal = make?.type === 'ArrowFunctionExpression' ? bare(make.body) : value
  const items =
    literal.type === 'ObjectExpression'
      ? literal.properties
      : literal.type === 'ArrayExpression' && literal.elements
  if (items && !items.some((item) => item?.type === 'SpreadElement')) return literal
  throw new Left(
    'Its components are not written out in this file.',
    'Write rich(message, { ...values, ...components }).',
  )
}

function itemOf(literal: Node, name: string): Node | undefined {
  if (literal.type === 'ArrayExpression')
    return /^\d+$/.test(name) ? (literal.elements[+name] ?? undefined) : undefined
  const property =
    literal.type === 'ObjectExpression' && literal.properties.find((one) => writtenName(one) === name)
  return property && property.type === 'Property' ? bare(property.value) : undefined
}

/** An element with children of its own gets the message's in their place. */
function wrapperOf({ source }: Rewrite, { openingElement, closingElement }: JSXElement): Code {
  const taken = new Set(source.nodesIn(openingElement).flatMap((node) => writtenName(node) ?? []))
  const text = freeName(['text', 'content'], taken)
  return code`(${text}) => ${openingElement}{${text}}${closingElement!}`
}

/** An entry for each tag of the message, with the element that `<Trans>` gave it. */
export function transTags(rewrite: Rewrite, target: Target, trans: JSXElement, components?: Node): Code[] {
  const literal = components && literalOf(rewrite, components)
  const found = new Map<string, { from: Node | undefined; entry: Code }>()

  function valueFor(
    [, name, content]: Tag,
    old: string,
    item: Node | undefined,
    child: Node | undefined,
  ): Node | Code {
    const unclear = (message: string): Left =>
      new Left(message, `Write rich(message, values), with an element for "${name}".`, {
        key: pathOf(target),
      })
    const node = item ?? child
    if (item && literal !== components) return code`${components!}${rewrite.editor.style.members([old])}`
    if (!node && BASIC_TAGS.test(old)) return [`<${old} />`]
    if (child?.type === 'ObjectExpression') return ['(text) => text']
    if (!node || (child && child.type !== 'JSXElement'))
      throw unclear(`It gives no element for the tag <${old}>.`)
    if (node.type !== 'JSXElement' || !childrenOf(node).length) return node
    if (content.length) return wrapperOf(rewrite, node)
    // An empty tag keeps the children of its element only if those are elements too.
    const isKept = childrenOf(node).every(({ type }) => type === 'JSXElement')
    if (isKept) return node
    throw unclear(`The tag <${old}> is empty, and its element is not.`)
  }

  /** A number counts the children of the element around it. */
  function visit(pattern: Pattern, siblings: Node[], isOutermost: boolean): void {
    for (const tag of tagsIn(pattern)) {
      const old = oldName(target.rename?.tags, tag[1])
      const isNested = !isOutermost && literal?.type === 'ArrayExpression'
      const item = literal && !isNested ? itemOf(literal, old) : undefined
      const child = !item && /^\d+$/.test(old) ? siblings[+old] : undefined
      const from = item ?? child
      if (found.has(tag[1]) && found.get(tag[1])!.from !== from) {
        const fix = 'Give each its own name in the catalogs, and write rich(message, values).'
        throw new Left(`The tag <${old}> stands for two elements.`, fix, { key: pathOf(target) })
      }
      found.set(tag[1], { from, entry: entry(rewrite, tag[1], valueFor(tag, old, item, child)) })
      const twin = siblings.find(
        (node) => node.type === 'JSXElement' && rewrite.source.code.startsWith(`<${old}>`, node.start),
      )
      const element = from ?? twin
      visit(
        tag[2],
        element?.type === 'JSXElement' ? childrenOf(element) : from ? [] : siblings,
        isOutermost && !from,
      )
    }
  }

  const { compiled } = target.message
  const usesChildren =
    !literal ||
    (literal.type === 'ObjectExpression' &&
      !literal.properties.some((one) => /^\d/.test(writtenName(one) ?? '')))
  visit(Array.isArray(compiled) ? compiled : [], usesChildren ? childrenOf(trans) : [], true)
  return [...found.values()].map((one) => one.entry)
}
