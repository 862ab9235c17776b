import type { Node } from 'oxc-parser'
import { Editor } from '../../app-code/edit/editor.js'
import { bare } from '../../app-code/edit/expressions.js'
import type { Script } from '../../app-code/edit/script.js'
import { joinKey } from '../../app-code/key-index.js'
import { constantValue } from '../../app-code/key-text.js'
import { isScopeCall } from '../../app-code/lang-sources.js'
import { isInPlace } from '../renaming.js'
import {
  isSurelyKey,
  keyArgument,
  keyStringOf,
  replaceString,
  stringsOf,
  type KeyString,
} from './key-strings.js'
import type { MovedNames } from './moved-names.js'
import type { Read } from './read-tracer.js'
import { GroupVariables } from './group-variables.js'
import { rewritePath } from './rewrite-path.js'

/** Why a place is listed. */
export type Reason = 'computed' | 'passed' | 'unsure' | 'apart' | 'string' | 'unloaded'

/** Rewrites the uses of a renamed key in one script, and notes the places that it must leave. */
export class FileRename {
  readonly editor: Editor
  readonly left: { start: number; reason: Reason }[] = []
  /** How many uses were rewritten. */
  rewritten = 0
  readonly #source: Script
  readonly #names: MovedNames
  readonly #variables: GroupVariables
  /** The strings that a read has dealt with. */
  readonly #taken = new Set<Node>()

  constructor(source: Script, names: MovedNames) {
    this.editor = new Editor(source)
    this.#source = source
    this.#names = names
    this.#variables = new GroupVariables(this.editor)
  }

  #leave({ start }: Node, reason: Reason): void {
    this.left.push({ start, reason })
  }

  /** Whether an expression always holds the same group. A parameter, or `a ?? b`, may hold another object too. */
  #isOneGroup(written: Node): boolean {
    const source = this.#source
    const node = bare(written)
    if (node.type === 'MemberExpression' || node.type === 'CallExpression') return true
    if (node.type === 'Identifier') {
      const variable = source.syntax.variableOf(node)
      const value = constantValue(node, source.syntax)
      if (value)
        return value.end <= node.start ? this.#isOneGroup(value) : bare(value).type === 'MemberExpression'
      return !!variable?.isConstant && source.declarationOf(node)?.type === 'Property'
    }
    if (node.type !== 'ObjectPattern') return false
    const holder = source.parentOf(node)
    return holder.type === 'VariableDeclarator'
      ? !!holder.init && this.#isOneGroup(holder.init)
      : holder.type === 'Property'
  }

  #objectOf(read: Node): Node {
    if (read.type === 'MemberExpression') return read.object
    if (read.type === 'BinaryExpression') return read.right
    if (read.type !== 'CallExpression') return this.#source.parentOf(read)
    return read.arguments.length > 1 ? read.arguments[0]! : read.callee
  }

  /** Rewrites the strings that a lookup or a computed member is given. It gives false if that did not cover each key. */
  #rewriteStrings({ node, group }: Read, affected: string[]): boolean {
    const { key, isPath } = keyArgument(this.#source, node)
    const changes = (key ? stringsOf(this.#source, key) : []).flatMap((string) => {
      const old = joinKey(group, string.text)
      const name = this.#names.ofText({ ...string, text: old })
      const move = this.#names.moveNamed(old)
      const staysInGroup = name && (!group || name.startsWith(`${group}.`))
      if (!staysInGroup || !(isPath || (string.isWhole && move && isInPlace(move)))) return []
      return { string, old, text: name.slice(group ? group.length + 1 : 0) }
    })
    if (!affected.every((name) => changes.some(({ old }) => name.startsWith(old)))) return false
    for (const { string, text } of changes) replaceString(this.editor, string, text)
    return true
  }

  #rewrite(read: Read, affected: string[]): boolean {
    const move = affected.length === 1 ? this.#names.moveNamed(affected[0]!) : undefined
    if (move && rewritePath(this.editor, read.node, move)) return true
    if (move && this.#variables.reroute(read.node, move)) return true
    return this.#rewriteStrings(read, affected)
  }

  /** Deals with all that the tracer found at one node. There are several reads if the object may be several groups. */
  renameRead(reads: Read[]): void {
    const { node } = reads[0]!
    const read = reads.find((one) => this.#names.affectedBy(one).length)
    const { key } = keyArgument(this.#source, node)
    for (const string of key ? stringsOf(this.#source, key) : []) this.#taken.add(string.node)
    if (!read) return

    const isOnly = reads.every(({ group }) => group === read.group)
    if (!reads.some(({ isSure }) => isSure)) this.#leave(node, 'unsure')
    else if (!isOnly || (read.group && !this.#isOneGroup(this.#objectOf(node)))) this.#leave(node, 'unsure')
    else if (!this.#rewrite(read, this.#names.affectedBy(read))) this.#leave(node, 'apart')
    else {
      this.rewritten++
      const isScoped = this.#source.nodesIn(node).some((one) => isScopeCall(one, this.#source.syntax))
      if (this.#names.entersNamespace && !isScoped && !this.#variables.isScoped(node)) {
        // An offset within rewritten code has no line afterwards.
        const start = node.type === 'MemberExpression' ? node.end : this.#source.parentOf(node).start
        this.left.push({ start, reason: 'unloaded' })
      }
    }
  }

  /** A plain word is seldom a key, unless it stands in a type or is given to a hook that may wrap `useScope`. */
  #mayNameKey({ node, text }: KeyString): boolean {
    const parent = this.#source.parentOf(node)
    const isHookArgument =
      parent.type === 'CallExpression' && /^use[A-Z]/.test(this.#source.textOf(parent.callee))
    return (
      text.includes('.') ||
      parent.type === 'TSLiteralType' ||
      isHookArgument ||
      this.#names.renaming.isNamespace
    )
  }

  #indexesType({ node, text }: KeyString, keys: Set<string | undefined>): boolean {
    return keys.has(text) && this.#source.ancestorsOf(node)[1]?.type === 'TSIndexedAccessType'
  }

  /** Deals with the strings and types that no read took. `anyKeyIsRead` says that the app looks up unknown keys. */
  renameRest(anyKeyIsRead: boolean): void {
    const source = this.#source
    const { moves } = this.#names.renaming
    const lastKeys = new Set(moves.map((move) => move.from.at(-1)))
    for (const node of source.syntax.nodes) {
      if (node.type === 'TSQualifiedName' && lastKeys.has(node.right.name)) this.#leave(node, 'unsure')
      const string = this.#taken.has(node) ? undefined : keyStringOf(source, node)
      if (!string || /^(Import|Export)/.test(source.parentOf(node).type)) continue
      const name = this.#names.ofText(string)
      if (name && isSurelyKey(source, string)) {
        replaceString(this.editor, string, name)
        this.rewritten++
        if (this.#names.entersNamespace) this.#leave(source.parentOf(node), 'unloaded')
      } else if (name ? anyKeyIsRead || this.#mayNameKey(string) : this.#indexesType(string, lastKeys)) {
        this.#leave(node, 'string')
      }
    }
    this.#variables.finish()
  }
}
