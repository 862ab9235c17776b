import type { Node, VariableDeclarator } from 'oxc-parser'
import { writtenName } from '../../app-code/edit/expressions.js'
import { requiredModule } from '../../app-code/edit/requires.js'
import type { Script } from '../../app-code/edit/script.js'

/** A place where an object is used. `name` is the member that is read there, and is absent for the whole object. */
export interface Use {
  name?: string
  node: Node
}

/** Follows an object and its members through the constants of one file, to the places where they are used. */
export class Follower {
  /** The declarations that were passed on the way, each after the one that it reads. */
  readonly aliases: VariableDeclarator[] = []
  readonly #source: Script

  constructor(source: Script) {
    this.#source = source
  }

  /** Whether a name or a pattern only hands its value on, with no default, rest or later assignment. */
  #isPlain(target: Node, name?: string): boolean {
    if (target.type === 'Identifier') return !!this.#source.syntax.variableOf(target)?.isConstant
    if (name || target.type !== 'ObjectPattern') return false
    return target.properties.every((one) => !!writtenName(one) && this.#isPlain(one.value!, writtenName(one)))
  }

  /** The uses of what a name or a pattern receives. */
  fromTarget(target: Node, name?: string): Use[] {
    if (!this.#isPlain(target, name)) return [{ name, node: target }]
    if (target.type === 'ObjectPattern')
      return target.properties.flatMap((one) => this.fromTarget(one.value!, writtenName(one)))
    return this.#source.usesOf(target).flatMap((use) => this.fromValue(use, name))
  }

  /** The uses of an expression's value. */
  fromValue(node: Node, name?: string): Use[] {
    const source = this.#source
    const outer = source.wrapped(node)
    const parent = source.parentOf(outer)
    if (!name && parent.type === 'JSXMemberExpression') return [{ name: parent.property.name, node: parent }]
    if (!name && parent.type === 'MemberExpression' && parent.object === outer && writtenName(parent))
      return this.fromValue(parent, writtenName(parent))
    if (parent.type !== 'VariableDeclarator' || !this.#isPlain(parent.id, name)) return [{ name, node }]
    if (source.ancestorsOf(parent)[1]!.type === 'ExportNamedDeclaration') return [{ name, node }]
    this.aliases.push(parent)
    return this.fromTarget(parent.id, name)
  }

  /** The uses of what the file imports or requires from a module. */
  fromModule(from: string): Use[] {
    const source = this.#source
    const imported = source.imports
      .filter((declaration) => declaration.source.value === from)
      .flatMap(({ specifiers }) => specifiers)
      .flatMap((specifier) => {
        const name = specifier.type === 'ImportSpecifier' ? writtenName(specifier) : undefined
        return source.usesOf(specifier.local).flatMap((use) => this.fromValue(use, name))
      })
    const required = source.all('CallExpression').filter((call) => requiredModule(call) === from)
    return [...imported, ...required.flatMap((call) => this.fromValue(call))]
  }
}
