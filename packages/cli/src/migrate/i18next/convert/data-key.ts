import type { Node } from 'oxc-parser'
import { argumentsOf } from '../../../check/message-arguments.js'
import { pathOf, type Target } from '../catalog.js'
import { code, type Code } from '../../../app-code/edit/editor.js'
import { bare, choicesOf, staticText, fixedParts } from '../../../app-code/edit/expressions.js'
import { Left } from '../../left.js'
import { findTarget, isLooseContext, locate, looseContexts, missingKey } from './find-target.js'
import { checkTarget } from './check-target.js'
import { checkKey } from './check-value.js'
import { tagsOf } from './message-values.js'
import type { Request } from './request.js'
import type { Rewrite } from '../i18next-app.js'

/** How a key that is known only at run time becomes a path from `lang`. */
export interface DataKey {
  namespaces: Set<string>
  edits: [Node, Code][]
  /** Set where `translate` would put a namespace before a text that is no key, which i18next shows as it is. */
  shownIfMissing?: Code
}

function fits([head = '', ...rest]: string[], key: string): boolean {
  const tail = rest.pop() ?? ''
  let at = head.length
  for (const text of rest) at = key.includes(text, at) ? key.indexOf(text, at) + text.length : Infinity
  return key.startsWith(head) && key.endsWith(tail) && at + tail.length <= key.length
}

/** Whether `translate` shows the message with these values as they are. */
function suits(target: Target, { values }: Request): boolean {
  return argumentsOf(target.message).every(({ name, isOptional }) => isOptional || values.has(name))
}

function checkReach({ app: { catalog, hasMovedKeys } }: Rewrite, texts: string[], request: Request): void {
  const { namespace, key: head, tried } = locate(catalog, texts[0]!, request)
  const pattern = [head, ...texts.slice(1)]
  const all = catalog.keysIn(namespace)
  const choice = { hasCount: request.values.has('count'), isOrdinal: request.isOrdinal }
  const reached = all.flatMap((key) => {
    const target = fits(pattern, key) ? catalog.find(namespace, key, choice) : undefined
    // `state.${name}` means the message `state.cups`, and not its form `state.cups_one`.
    const isIncidental = target?.rename?.form && fits(pattern, target.path.join('.'))
    return target && !isIncidental ? [{ key, target }] : []
  })

  const later = tried
    .flatMap((other) => catalog.keysIn(other))
    .find((key) => fits(pattern, key) && !catalog.find(namespace, key))
  if (later) {
    throw new Left(
      `Its key may be "${later}", which i18next finds through fallbackNS.`,
      'Ask findMessage about each namespace.',
    )
  }
  if (request.values.has('context')) {
    const context = staticText(request.values.get('context')!.node)
    const base = (key: string): string => key.slice(0, context ? -context.length - 1 : key.lastIndexOf('_'))
    const isContext = (key: string): boolean =>
      context ? key.endsWith(`_${context}`) : all.includes(base(key))
    const loose = all.find(
      (key) =>
        isContext(key) && fits(pattern, base(key)) && isLooseContext(catalog, namespace, key, base(key)),
    )
    if (loose) throw looseContexts(loose)
  }
  if (!reached.length && !request.defaultValue) throw catalog.missing(namespace, pattern.join('*'))
  if (hasMovedKeys && !texts[0]) {
    const fix = 'Mend the keys that are listed as kept in data, and run migrate again.'
    throw new Left('Its key comes from data, and some keys there have moved.', fix)
  }

  for (const { key, target } of reached) {
    checkTarget(catalog, target, request)
    const hasMoved = pattern.some(Boolean) && target.path.join('.') !== key
    const renamed = Object.keys(target.rename?.arguments ?? {})
    if (
      hasMoved ||
      renamed.some((old) => request.values.has(old) || request.values.has(old.split('.')[0]!))
    ) {
      const fix = `Write translate(lang, key, values), with the path and the arguments of "${pathOf(target)}".`
      throw new Left(`Its key may be "${key}", which import renamed or gave other arguments.`, fix)
    }
  }
  if (reached.length && !reached.some(({ target }) => suits(target, request))) {
    throw new Left(
      'Each message that its key may name needs more values, or has tags.',
      'Pass them, or use rich.',
    )
  }
}

/** The key with `prefix` in place of the first `cut` characters of its text. */
function withPrefix({ source }: Rewrite, node: Node, prefix: string, cut: string): Code {
  const head = prefix.replace(/[`\\]|\$(?=\{)/g, '\\$&')
  if (node.type === 'TemplateLiteral' && source.code.startsWith(cut, node.start + 1)) {
    return [`\`${head}`, { start: node.start + 1 + cut.length, end: node.end }]
  }
  if (!cut) return code`\`${head}\${${node}}\``
  throw new Left(
    'Its namespace is joined to the key with +.',
    'Write the key as a template, and run migrate again.',
  )
}

/** The key as i18next shows it when it names nothing. */
function oldKey(
  { source, editor }: Rewrite,
  key: Node,
  choice: Node,
  { keyPrefix }: Request,
  mayBeAbsent: boolean,
): Code {
  if (bare(key) !== choice || !source.isPure(key)) {
    throw new Left(
      'Its key may be a text that is no key, and needs a prefix.',
      'Put the key in a constant, and run migrate again.',
    )
  }
  const text = source.textOf(choice)
  if (keyPrefix) return [`${editor.style.string(`${keyPrefix}.`)} + ${text}`]
  return [mayBeAbsent ? `(${text} ?? ${editor.style.string('')})` : text]
}

/** Checks every message that the key may name, and says how the key must change. */
export function readDataKey(rewrite: Rewrite, key: Node, request: Request): DataKey {
  const { catalog } = rewrite.app
  const found: DataKey = { namespaces: new Set(), edits: [] }

  for (const choice of choicesOf(key)) {
    const texts = fixedParts(choice)
    const written = texts[0]!
    const target = texts.length === 1 && written ? findTarget(catalog, written, request) : undefined
    if (target) {
      const isLoose =
        request.values.has('context') && target.path.join('.') !== locate(catalog, written, request).key
      if (target.rename?.form || isLoose || tagsOf(target).length || !suits(target, request)) {
        const fix = 'Write a call of t for each key, and run migrate again.'
        throw new Left('One of its keys needs other values than it is given.', fix, { key: written })
      }
      found.namespaces.add(target.namespace)
      if (pathOf(target) !== written)
        found.edits.push([choice, [rewrite.editor.style.string(pathOf(target))]])
    } else if (texts.length === 1) {
      if (written) throw missingKey(catalog, written, request)
    } else {
      if (texts.slice(1).some((text) => text.startsWith(':'))) {
        throw new Left('Its namespace is known only at run time.', 'Use useScope(name) and findMessage.')
      }
      catalog.settings.check('data key')
      checkReach(rewrite, texts, request)
      const isFree = !texts.some(Boolean)
      const mayBeAbsent = isFree && checkKey(rewrite, choice)
      const namespace = catalog.ownName(locate(catalog, written, request).namespace)
      const prefix = [namespace, request.keyPrefix].map((part) => (part ? `${part}.` : '')).join('')
      const cut = written.slice(0, written.length - catalog.split(written).key.length)
      found.namespaces.add(namespace)
      if (!prefix && !cut) continue
      // With a prefix, an absent key would be a text, and `??` would never reach its right side.
      if (rewrite.source.parentOf(rewrite.source.wrapped(choice)).type === 'LogicalExpression') {
        throw new Left(
          'Its key has a fallback, and needs a prefix.',
          'Put the key in a constant, and run migrate again.',
        )
      }
      if (isFree && namespace) found.shownIfMissing = oldKey(rewrite, key, choice, request, mayBeAbsent)
      found.edits.push([choice, withPrefix(rewrite, choice, prefix, cut)])
    }
  }
  return found
}
