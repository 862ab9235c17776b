import type { CallExpression, Node, VariableDeclarator } from 'oxc-parser'
import type { Editor } from '../../app-code/edit/editor.js'
import { bare, isIdentifierName } from '../../app-code/edit/expressions.js'
import { freeName } from '../../app-code/edit/free-name.js'
import { isScopeCall } from '../../app-code/lang-sources.js'
import type { Path } from '../locate-key.js'
import type { Move } from '../renaming.js'
import { accessorOf, membersOf, quotedLike, replaceMembers } from './rewrite-path.js'

interface Rerouted {
  /** The new variables, by the code of their values. */
  names: Map<string, string>
  uses: Set<Node>
}

/**
 * Follows a key that leaves a group which a variable holds. Beside `const shop = useScope('shop')` it declares
 * `const help = useScope('help')`, and it drops the old variable once nothing reads it.
 */
export class GroupVariables {
  readonly #editor: Editor
  readonly #rerouted = new Map<VariableDeclarator, Rerouted>()
  readonly #scoped = new Set<Node>()

  constructor(editor: Editor) {
    this.#editor = editor
  }

  /** The declarator of a variable that has a `const` statement to itself, and is not exported. */
  #declaratorOf(variable: Node): VariableDeclarator | undefined {
    const { source } = this.#editor
    const declarator = variable.type === 'Identifier' ? source.declarationOf(variable) : undefined
    if (declarator?.type !== 'VariableDeclarator' || declarator.id.typeAnnotation) return undefined
    const [statement, block] = source.ancestorsOf(declarator)
    const isAlone = statement?.type === 'VariableDeclaration' && statement.declarations.length === 1
    return isAlone && statement.kind === 'const' && /^(BlockStatement|Program)$/.test(block!.type)
      ? declarator
      : undefined
  }

  /** The code for the group that holds `to`, written as `value` is for `group`. It also says how many keys that takes. */
  #valueFor(value: Node, group: Path, to: Path): { text: string; depth: number } | undefined {
    const { source, style } = this.#editor
    if (isScopeCall(value, source.syntax)) {
      const {
        arguments: [scope],
      } = value as CallExpression
      if (to.length === 1 || scope?.type !== 'Literal') return undefined
      const [before, after] = [
        source.code.slice(value.start, scope.start),
        source.code.slice(scope.end, value.end),
      ]
      return { text: before + quotedLike(source, scope, to[0]!) + after, depth: 1 }
    }
    const { members } = membersOf(value, group)
    if (members.length < group.length || members.some(({ optional }) => optional)) return undefined
    const { start, space } = accessorOf(source, members[0]!)
    const lang = source.code.slice(value.start, start - space)
    const isRepeatable = source.isPure(members[0]!.object) || /^useLang\(\)$/.test(lang)
    if (!isRepeatable || members.some(({ start }) => start !== value.start)) return undefined
    return { text: lang + style.members(to.slice(0, -1)), depth: to.length - 1 }
  }

  /** Has a member read the moved key from another variable. It gives false if that cannot be done. */
  reroute(node: Node, { from, to }: Move): boolean {
    const { source } = this.#editor
    const { members, start: variable } = membersOf(node, from)
    const declarator = members.length ? this.#declaratorOf(variable) : undefined
    const value =
      declarator?.init && this.#valueFor(bare(declarator.init), from.slice(0, -members.length), to)
    if (!declarator || !value) return false
    // A hook's list of dependencies would go on naming the old group.
    if (source.usesOf(variable).some((use) => source.parentOf(use).type === 'ArrayExpression')) return false

    const rerouted = this.#rerouted.get(declarator) ?? { names: new Map(), uses: new Set() }
    this.#rerouted.set(declarator, rerouted)
    if (!rerouted.names.has(value.text)) {
      rerouted.names.set(value.text, this.#newName(to[value.depth - 1], [...rerouted.names.values()]))
    }
    this.#editor.replace(variable, [rerouted.names.get(value.text)!])
    replaceMembers(this.#editor, members, to.slice(value.depth))
    rerouted.uses.add(variable)
    if (isScopeCall(bare(declarator.init!), source.syntax)) this.#scoped.add(node)
    return true
  }

  /** The ending keeps a group's name from being a reserved word, such as `delete`. */
  #newName(group = 'root', others: string[]): string {
    const { source } = this.#editor
    const words = group.replace(/[^\p{L}\p{N}]+(.?)/gu, (_, next: string) => next.toUpperCase())
    const taken = new Set([...source.namesIn(source.parsed.program), ...others])
    return freeName([isIdentifierName(words) ? `${words}Lang` : 'groupLang'], taken)
  }

  /** Whether a rerouted member now reads from a `useScope`, which loads its namespace. */
  isScoped(node: Node): boolean {
    return this.#scoped.has(node)
  }

  finish(): void {
    const { source } = this.#editor
    for (const [declarator, { names, uses }] of this.#rerouted) {
      const statement = source.parentOf(declarator)
      const end = source.textOf(statement).endsWith(';') ? ';' : ''
      for (const [value, name] of names)
        this.#editor.insertBefore(statement, `const ${name} = ${value}${end}`)
      if (source.usesOf(declarator.id).every((use) => uses.has(use))) this.#editor.removeStatement(statement)
    }
  }
}
