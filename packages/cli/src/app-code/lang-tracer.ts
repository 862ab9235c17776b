import type { Node } from 'oxc-parser'
import { joinKey } from './key-index.js'
import { functionAround, functionName } from './functions.js'
import { constantValue, propertyTexts, textsOf, type KeyText } from './key-text.js'
import type { KeyUses } from './key-uses.js'
import type { LangNames, NameKind } from './lang-names.js'
import { isLookup } from './lang-sources.js'
import { isWrapper, nameOf, unwrap, type Syntax } from './syntax.js'

type Call = Extract<Node, { type: 'CallExpression' }>

/** What an expression is taken to be. */
export interface Value {
  /** A group, or `''` for `lang` itself. */
  name: string
  /**
   * How sure it is that this is `lang` itself: it is `traced` from the library, or `named` like `lang`, or a `guess`
   * from the name of a property, a method or a parameter. A group is always kept, so there it plays no part.
   */
  evidence: 'traced' | 'named' | 'guess'
}

const LISTS_KEYS = new Set(['keys', 'values', 'entries', 'assign'])
const ONLY_TESTS = new Set(['ExpressionStatement', 'IfStatement', 'UnaryExpression', 'TSTypeQuery'])

/**
 * Follows `lang` and its groups through one file, and notes each key that they may be asked for. Where `lang` leaves
 * the file, the name under which it leaves is added to `names`.
 */
export class LangTracer {
  /** The calls of `findMessage` and `translate` whose first argument was followed. */
  readonly lookups = new Set<Node>()
  readonly #seen = new Map<Node, Set<string>>()
  readonly #syntax: Syntax
  readonly #uses: KeyUses
  readonly #names: LangNames

  constructor(syntax: Syntax, uses: KeyUses, names: LangNames) {
    this.#syntax = syntax
    this.#uses = uses
    this.#names = names
  }

  /** Reads keys from a value, and gives the groups among them. */
  read(from: Value, keys: KeyText[], { start }: Node): Value[] {
    return keys.flatMap(({ text, isWhole }): Value | [] => {
      const name = joinKey(from.name, text)
      if (!isWhole) {
        this.#uses.addPrefix(name, 'computed', start)
        return []
      }
      this.#uses.addKey(name, start)
      const group = this.#uses.index.groups.get(name)
      if (group?.list) this.#uses.addGroup(group.list, 'list', start)
      if (!group || group.list) return []
      return { name, evidence: 'named' }
    })
  }

  /** Follows an expression to where its value goes. */
  follow(node: Node, value: Value): void {
    if (!this.#isNew(node, value)) return
    const parent = this.#syntax.parentOf(node)
    if (isWrapper(parent)) return this.follow(parent, value)
    if (ONLY_TESTS.has(parent.type)) return
    switch (parent.type) {
      case 'MemberExpression':
        return parent.object === node ? this.#followMember(parent, value) : undefined
      case 'ConditionalExpression':
        return parent.test === node ? undefined : this.follow(parent, value)
      case 'LogicalExpression':
      case 'SequenceExpression':
        return this.follow(parent, value)
      case 'BinaryExpression':
        if (parent.operator === 'in' && parent.right === node) this.#lookUp(value, parent.left, parent)
        return
      case 'VariableDeclarator':
        return this.bind(parent.id, value)
      case 'AssignmentExpression':
        if (parent.right === node) this.follow(parent, value)
        return parent.right === node ? this.bind(parent.left, value) : undefined
      case 'AssignmentPattern':
        return this.bind(parent.left, value)
      case 'CallExpression':
        return parent.callee === node ? undefined : this.#followArgument(parent, node, value)
      case 'ForInStatement':
      case 'SpreadElement':
      case 'JSXSpreadAttribute':
        return this.#list(node, value)
      case 'ReturnStatement':
      case 'ArrowFunctionExpression':
        return this.#followResult(node, value)
      case 'Property':
      case 'PropertyDefinition':
        return this.#handOver(node, value, 'property', nameOf(parent.key, this.#syntax))
      case 'JSXExpressionContainer': {
        const attribute = this.#syntax.parentOf(parent)
        const name = attribute.type === 'JSXAttribute' ? attribute.name.name : undefined
        return this.#handOver(node, value, 'property', typeof name === 'string' ? name : undefined)
      }
      default:
        return this.#escape(node, value)
    }
  }

  /** Follows a value into the variables of a pattern. */
  bind(pattern: Node, value: Value): void {
    if (pattern.type === 'AssignmentPattern') return this.bind(pattern.left, value)
    if (pattern.type === 'ObjectPattern') {
      for (const property of pattern.properties) {
        if (property.type === 'RestElement') this.bind(property.argument, value)
        else
          for (const group of this.read(value, propertyTexts(property, this.#syntax), property))
            this.bind(property.value, group)
      }
      return
    }
    const variable = pattern.type === 'Identifier' ? this.#syntax.variableOf(pattern) : undefined
    const holder = pattern.type === 'MemberExpression' ? 'property' : 'variable'
    if (!variable || variable.isTopLevel)
      this.#handOver(pattern, value, holder, nameOf(pattern, this.#syntax))
    for (const read of variable?.reads ?? []) this.follow(read, value)
  }

  #followMember(member: Extract<Node, { type: 'MemberExpression' }>, value: Value): void {
    const keys = propertyTexts(member, this.#syntax)
    const call = this.#callOf(member)
    if (keys[0]!.text === '$getMessageFunction' && call?.arguments[0]) {
      return this.#lookUp(value, call.arguments[0], call)
    }
    // A page lists a group's keys before it changes one of them, as a spy does.
    if (this.#isChanged(member)) this.#escape(member.object, value)
    // Much else may share a name such as `value`, so `x.value[key]` is taken for a message only if it is called.
    const likely = value.evidence !== 'guess' || call ? keys : keys.filter(({ isWhole }) => isWhole)
    for (const group of this.read(value, likely, member)) this.follow(member, group)
  }

  #followArgument(call: Call, argument: Node, value: Value): void {
    const at = (call.arguments as Node[]).indexOf(argument)
    const key = call.arguments[1]
    const callee = unwrap(call.callee)
    const method = callee.type === 'MemberExpression' && nameOf(callee.object, this.#syntax) === 'Object'
    const name = nameOf(callee, this.#syntax) ?? ''
    if (!at && key && (isLookup(call, this.#syntax) || (method && name === 'hasOwn'))) {
      this.lookups.add(call)
      return this.#lookUp(value, key, call)
    }
    if (method && LISTS_KEYS.has(name)) return this.#list(argument, value)
    const parameter = this.#parametersOf(callee)?.[at]
    if (parameter) this.bind(parameter, value)
    else this.#handOver(argument, value, `argument ${at}`, name)
  }

  /** Follows what a function returns. */
  #followResult(node: Node, value: Value): void {
    const around = functionAround(node, this.#syntax)
    const holder = around && this.#syntax.parentOf(around)
    const isGetter = holder && 'kind' in holder && holder.kind === 'get'
    this.#handOver(
      node,
      value,
      isGetter ? 'property' : 'function',
      around && functionName(around, this.#syntax),
    )
    // As in `useMemo(() => lang)` and `useSelector((state) => selectLang(state))`.
    if (holder?.type === 'CallExpression' && !value.name) this.follow(holder, value)
  }

  /** Notes that a value goes to code that knows it only by a name. */
  #handOver(node: Node, value: Value, kind: NameKind, name: string | undefined): void {
    if (value.name) this.#escape(node, value)
    // A guess that led to further guesses would soon take every name in the app for `lang`.
    else if (value.evidence !== 'guess') this.#names.add(kind, name)
  }

  #lookUp(value: Value, key: Node, place: Node): void {
    for (const group of this.read(value, textsOf(key, this.#syntax), place)) this.#escape(place, group)
  }

  /**
   * Keeps all of a group that goes where it cannot be followed. `lang` itself costs nothing, because the code that
   * gets it writes whole paths, and those are found on any object.
   */
  #escape(node: Node, { name }: Value): void {
    if (name && !this.#isDependency(node)) this.#uses.addGroup(name, 'passed', node.start)
  }

  #list(node: Node, value: Value): void {
    // Apps often copy other things that are named `lang`, such as a slice's state. So only a traced `lang` counts.
    if (!value.name && value.evidence === 'traced') this.#uses.addGroup('', 'passed', node.start)
    else this.#escape(node, value)
  }

  /** Whether a node is in the dependency list of a hook. React compares such a value, and never reads its keys. */
  #isDependency(node: Node): boolean {
    const list = this.#syntax.parentOf(node)
    const call = list.type === 'ArrayExpression' ? this.#syntax.parentOf(list) : undefined
    if (call?.type !== 'CallExpression' || call.arguments[1] !== list) return false
    const callee = call.callee.type === 'SequenceExpression' ? call.callee.expressions.at(-1)! : call.callee
    return /^use(Memo|Callback|(Layout)?Effect)$/.test(nameOf(callee, this.#syntax) ?? '')
  }

  /** Whether a property is assigned to or deleted. */
  #isChanged(member: Node): boolean {
    const parent = this.#syntax.parentOf(member)
    if (isWrapper(parent)) return this.#isChanged(parent)
    if (parent.type === 'UnaryExpression') return parent.operator === 'delete'
    return parent.type === 'AssignmentExpression' && parent.left === member
  }

  #callOf(callee: Node): Call | undefined {
    const parent = this.#syntax.parentOf(callee)
    if (isWrapper(parent)) return this.#callOf(parent)
    return parent.type === 'CallExpression' && parent.callee === callee ? parent : undefined
  }

  /** The parameters of a function that is written in this file. */
  #parametersOf(callee: Node): Node[] | undefined {
    if (callee.type !== 'Identifier') return undefined
    const [name] = this.#syntax.variableOf(callee)?.declarations ?? []
    const holder = name && this.#syntax.parentOf(name)
    const isDeclared = holder?.type === 'FunctionDeclaration' && holder.id === name
    const definition = isDeclared ? holder : constantValue(callee, this.#syntax)
    return definition && 'params' in definition ? (definition.params as Node[]) : undefined
  }

  #isNew(node: Node, { name, evidence }: Value): boolean {
    const seen = this.#seen.get(node) ?? new Set()
    const id = `${evidence} ${name}`
    if (seen.has(id)) return false
    this.#seen.set(node, seen.add(id))
    return true
  }
}
