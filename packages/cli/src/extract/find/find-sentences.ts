import type {
  CallExpression,
  JSXAttribute,
  JSXElement,
  JSXFragment,
  Node,
  VariableDeclarator,
} from 'oxc-parser'
import { bare, writtenName } from '../../app-code/edit/expressions.js'
import type { Script } from '../../app-code/edit/script.js'
import type { ExtractSettings } from '../../settings.js'
import { allParts, wordsOf, type Sentence } from '../sentence.js'
import { childSentences } from './child-sentences.js'
import { jsxName } from './elements.js'
import { hasWords, looksLikeOption } from './has-words.js'
import { decodeEntities } from './jsx-text.js'
import { nodesLeftAlone } from './left-alone.js'
import { attributeReadability, propReadability, type Readability } from './readable-props.js'
import { isShownVariable, mayShowData, ShownData } from './shown-data.js'
import { expressionParts, isWrittenString, pluralOf } from './string-parts.js'

const LINES_IN_ATTRIBUTE = {
  reason: 'Compilers disagree on what a line break in an attribute shows.',
  fix: 'Write the text on one line, and run extract again.',
}

/** The values that an expression may show: itself, or the branches of its conditions. */
function branchesOf(source: Script, wrapped: Node): Node[] {
  const node = bare(wrapped)
  const inside = (...nodes: Node[]): Node[] => nodes.flatMap((one) => branchesOf(source, one))
  if (pluralOf(source, node)) return [node]
  if (node.type === 'ConditionalExpression') return inside(node.consequent, node.alternate)
  if (node.type !== 'LogicalExpression') return [node]
  return node.operator === '&&' ? inside(node.right) : inside(node.left, node.right)
}

class Finder {
  readonly sentences: Sentence[] = []
  readonly #source: Script
  readonly #settings: ExtractSettings
  readonly #alone: Set<Node>
  readonly #data: ShownData
  /** Elements whose children are in the sentence around them. */
  readonly #tags = new Set<Node>()

  constructor(source: Script, settings: ExtractSettings) {
    this.#source = source
    this.#settings = settings
    this.#alone = nodesLeftAlone(source)
    this.#data = new ShownData(source)
  }

  #add(sentence: Sentence): void {
    this.sentences.push(sentence)
    for (const part of allParts(sentence.parts)) {
      if (part.kind === 'tag') this.#tags.add(part.node)
      if (part.kind === 'value') this.#expression(part.node, 'always', { isShownOnce: sentence.isShownOnce })
    }
  }

  #expression(root: Node, readability: Readability, about: Partial<Sentence> = {}): void {
    if (!readability) return
    for (const node of branchesOf(this.#source, root)) {
      if (this.#alone.has(node) || !(isWrittenString(node) || pluralOf(this.#source, node))) continue
      const parts = expressionParts(this.#source, node)
      const words = wordsOf(parts)
      if (readability === 'often' && looksLikeOption(words)) continue
      if (hasWords(words)) this.#add({ node, span: node, parts, needsBraces: false, ...about })
      else if (node.type !== 'Literal') {
        for (const part of parts) if ('node' in part) this.#expression(part.node, 'often', about)
      }
    }
  }

  /** Takes the properties that people read from lists and objects, such as `[{ title: 'Name', field: 'name' }]`. */
  #properties(root: Node, about: Partial<Sentence> = {}): void {
    for (const node of branchesOf(this.#source, root)) {
      if (node.type === 'ArrayExpression') {
        for (const item of node.elements) if (item) this.#properties(item, about)
      }
      if (node.type !== 'ObjectExpression') continue
      for (const property of node.properties) {
        if (property.type !== 'Property') continue
        const name = writtenName(property) ?? ''
        const isRead = propReadability(name, this.#settings.props)
        const obstacle = isRead && this.#data.obstacleOf(name, property.value)
        this.#expression(property.value, isRead, { obstacle, ...about })
        this.#properties(property.value, about)
      }
    }
  }

  #children(parent: JSXElement | JSXFragment): void {
    if (this.#tags.has(parent)) return
    const { sentences, rest } = childSentences(this.#source, parent, this.#alone)
    for (const sentence of sentences) this.#add(sentence)
    for (const child of rest) {
      this.#expression(child, 'always')
      const call = bare(child)
      const callee = call.type === 'CallExpression' ? call.callee : undefined
      if (callee?.type === 'MemberExpression' && writtenName(callee) === 'map')
        this.#properties(callee.object)
    }
  }

  #attribute(attribute: JSXAttribute): void {
    const { value } = attribute
    const name = jsxName(attribute.name)
    const element = this.#source.parentOf(this.#source.parentOf(attribute)) as JSXElement
    const readability = attributeReadability(element, name, this.#settings.props)
    if (value?.type === 'JSXExpressionContainer') {
      this.#expression(value, readability)
      if (mayShowData(element, name, value)) this.#properties(value)
    }
    if (value?.type !== 'Literal' || !readability) return
    const raw = this.#source.textOf(value).slice(1, -1)
    const text = decodeEntities(raw)
    if (!hasWords(text) || (readability === 'often' && looksLikeOption(text))) return
    const obstacle = /[\r\n]/.test(raw) ? LINES_IN_ATTRIBUTE : undefined
    this.#add({ node: value, span: value, parts: [{ kind: 'text', text }], needsBraces: true, obstacle })
  }

  #call({ callee, arguments: [first, ...others] }: CallExpression): void {
    if (!first || !/^(Identifier|MemberExpression)$/.test(callee.type) || callee.end - callee.start > 200)
      return
    const path = `.${this.#source.textOf(callee).replace(/[\s?!]/g, '')}`
    // `toast` stands for `toast.error` and `this.props.toast` too, but not for `toast.dismiss('id')`.
    const isNamed = (name: string): boolean => path.endsWith(`.${name}`)
    const isOwner = (name: string): boolean => path.replace(/\.\w+$/, '').endsWith(`.${name}`)
    const { functions } = this.#settings
    const isDialog = /^\.(window\.)?(alert|confirm|prompt)$/.test(path)
    if (!isDialog && !functions.some(isNamed) && !functions.some(isOwner)) return
    this.#expression(first, functions.some(isNamed) ? 'always' : 'often', { isShownOnce: true })
    for (const argument of [first, ...others]) this.#properties(argument, { isShownOnce: true })
  }

  #variable({ id, init }: VariableDeclarator): void {
    if (id.type !== 'Identifier' || !init || !this.#data.hasJsx) return
    const found = this.sentences.length
    this.#expression(init, 'often')
    const isString = this.sentences.length > found
    if (!isString) this.#properties(init)
    if (this.sentences.length === found) return
    // This needs the file's scopes, which are slow to work out, so it is asked only once there are words.
    const shown = isShownVariable(this.#source, id, isString, this.#settings.props)
    if (!shown) this.sentences.length = found
    else for (const sentence of this.sentences.slice(found)) sentence.obstacle ??= shown.obstacle
  }

  visit(node: Node): void {
    if (this.#alone.has(node)) return
    if (node.type === 'JSXElement' || node.type === 'JSXFragment') this.#children(node)
    else if (node.type === 'JSXAttribute') this.#attribute(node)
    else if (node.type === 'CallExpression') this.#call(node)
    else if (node.type === 'VariableDeclarator') this.#variable(node)
    else if (node.type === 'AssignmentPattern' && this.#data.hasJsx) {
      const isRead = propReadability(writtenName(node.left) ?? '', this.#settings.props)
      this.#expression(node.right, isRead && 'often')
    }
  }
}

/** The text in a file that people read, in the file's order. */
export function findSentences(source: Script, settings: ExtractSettings): Sentence[] {
  const finder = new Finder(source, settings)
  // A parent is listed before its children, so a sentence takes its tags before they are visited.
  for (const node of source.syntax.nodes) finder.visit(node)
  return finder.sentences.sort((a, b) => a.span.start - b.span.start)
}
