import type { Node } from 'oxc-parser'
import type { Script } from '../../app-code/edit/script.js'
import { findKeys } from '../../app-code/find-keys.js'
import { joinKey, type KeyIndex } from '../../app-code/key-index.js'
import type { KeyText } from '../../app-code/key-text.js'
import type { KeyUses } from '../../app-code/key-uses.js'
import type { LangNames } from '../../app-code/lang-names.js'
import { LangTracer, type Value } from '../../app-code/lang-tracer.js'
import { isWrapper, nameOf, type Syntax } from '../../app-code/syntax.js'

/** One place where the code takes a key from `lang` or from a group. */
export interface Read {
  /** A member, a property of a pattern, or a lookup such as `translate(…)` and `useScope(…)`. */
  node: Node
  /** The group that it reads from, or `''` for `lang`. */
  group: string
  keys: KeyText[]
  /** If this is false, the object may be something else that has the same names. */
  isSure: boolean
}

/** A value, with the place at which the code first took it for `lang`. */
type Followed = Value & { origin?: Node }

/** A tracer that remembers each read. It follows either `lang`, or the properties of any other object. */
class ReadTracer extends LangTracer {
  readonly reads: (Omit<Read, 'isSure'> & Followed)[] = []
  ofAnyObject = false

  override read(from: Followed, keys: KeyText[], node: Node): Followed[] {
    if (from.evidence === 'guess' && !from.origin && !this.ofAnyObject) return []
    this.reads.push({ ...from, node, group: from.name, keys })
    const evidence = from.evidence === 'traced' ? 'traced' : 'named'
    return super.read(from, keys, node).map(({ name }) => ({ name, evidence, origin: from.origin }))
  }

  override follow(node: Node, value: Followed): void {
    super.follow(node, { ...value, origin: value.origin ?? node } as Followed)
  }

  override bind(pattern: Node, value: Followed): void {
    super.bind(pattern, { ...value, origin: value.origin ?? pattern } as Followed)
  }
}

/** Whether a value is called, or is given to `rich`, as a message is and data is not. */
function isUsedAsMessage(node: Node, syntax: Syntax): boolean {
  const parent = syntax.parentOf(node)
  if (node.type === 'Property') {
    const reads = syntax.variableOf(node.value)?.reads ?? []
    return reads.some((read) => isUsedAsMessage(read, syntax))
  }
  if (isWrapper(parent)) return isUsedAsMessage(parent, syntax)
  if (parent.type !== 'CallExpression') return false
  return parent.callee === node || (parent.arguments[0] === node && nameOf(parent.callee, syntax) === 'rich')
}

/** Whether a read shows that its object holds messages. The `lang.name` of a list of languages does not. */
export function readsMessage(
  { node, group, keys }: Omit<Read, 'isSure'>,
  index: KeyIndex,
  syntax: Syntax,
): boolean {
  if (node.type === 'CallExpression') return true
  const isMessage = keys.some(({ text, isWhole }) =>
    isWhole ? index.messages.has(joinKey(group, text)) : !!group,
  )
  return isMessage && isUsedAsMessage(node, syntax)
}

function isTypedAsLang(origin: Node | undefined, source: Script): boolean {
  return origin?.type === 'Identifier' && /:\s*Intl\b(?!\.)/.test(source.textOf(origin))
}

/** The tracer takes the first argument of `findMessage` for `lang` if it knows no better, but that may be any group. */
function isAssumed({ node, evidence, origin }: Followed & { node: Node }, syntax: Syntax): boolean {
  if (node.type !== 'CallExpression' || nameOf(node.callee, syntax) !== 'findMessage') return false
  return evidence === 'traced' && origin === node.arguments[0] && origin?.type !== 'CallExpression'
}

/** Finds each read of `lang` and its groups in a file. With `ofAnyObject`, a path on any object counts too. */
export function traceReads(
  source: Script,
  index: KeyIndex,
  names: LangNames,
  ofAnyObject = false,
): { reads: Read[]; uses: KeyUses } {
  let tracer: ReadTracer | undefined
  const createTracer = (...parts: ConstructorParameters<typeof LangTracer>): LangTracer =>
    (tracer = Object.assign(new ReadTracer(...parts), { ofAnyObject }))
  const uses = findKeys(source.parsed, index, { names, createTracer })

  const all = tracer!.reads
  const proven = new Set(
    all.filter((read) => readsMessage(read, index, source.syntax)).map(({ origin }) => origin),
  )
  const reads = all.map((read): Read => {
    const { node, group, keys, evidence, origin } = read
    const isLang = evidence === 'traced' || proven.has(origin) || isTypedAsLang(origin, source)
    return { node, group, keys, isSure: isLang && !ofAnyObject && !isAssumed(read, source.syntax) }
  })
  return { reads, uses }
}
