import type { JSXElement, Node, ObjectExpression } from 'oxc-parser'
import { bare, propertyOf } from '../../app-code/edit/expressions.js'
import type { Script } from '../../app-code/edit/script.js'
import { Left } from '../left.js'
import { fieldsOf, textIn } from './fields.js'
import type { Found } from './find-sites.js'
import { generatedId, USUAL_ID_PATTERN, type Tools } from './tools.js'

/** A message's id, text and description, as the code writes them in one place. */
export interface Descriptor {
  source: Script
  node: JSXElement | ObjectExpression
  id?: string
  text?: string
  description?: string
  /** It is written in its call or element, so no other site can get it. */
  isInline: boolean
  /** The code shows other whitespace than `text` has. */
  isRespaced?: boolean
  /** Why no site that may get it can be converted. */
  doubt?: Left
}

/** The descriptors of the whole app, by their nodes. */
export class Descriptors {
  readonly all = new Map<Node, Descriptor>()
  /** The argument of each `defineMessages` and `defineMessage`, by its call. */
  readonly defined = new Map<Node, Node>()
  /** Whether some object has both a descriptor's fields and `values`, which a spread would pass on. */
  hasValues = false
  readonly #tools: Tools
  readonly #knownIds: Set<string>

  /** `knownIds` are the keys of all of the catalogs. */
  constructor(files: Found[], tools: Tools, knownIds: Set<string>) {
    this.#tools = tools
    this.#knownIds = knownIds
    for (const found of files) this.#addFile(found)
  }

  #addFile({ source, sites, definitions }: Found): void {
    for (const { name, node } of sites) {
      if (name === 'FormattedMessage') this.#add(source, node, true)
      if (name === 'formatMessage' && node.type === 'CallExpression')
        this.#add(source, node.arguments[0], true)
    }
    for (const { call, isTable } of definitions) {
      const argument = call.arguments[0] && bare(call.arguments[0])
      if (argument) this.defined.set(call, argument)
      if (!isTable) this.#add(source, argument, false)
      else if (argument?.type === 'ObjectExpression')
        for (const entry of fieldsOf(source, argument).named.values()) this.#add(source, entry, false)
    }
    for (const object of source.all('ObjectExpression')) {
      const id = propertyOf(object, 'id')
      const hasId = !!id && !source.textOf(id).startsWith('PropTypes.')
      if (hasId && propertyOf(object, 'defaultMessage')) this.#add(source, object, false)
      const isSpread = object.properties.some((one) => /^\.\.\..*messages\b/i.test(source.textOf(one)))
      if ((hasId || isSpread) && propertyOf(object, 'values')) this.hasValues = true
    }
  }

  #add(source: Script, written: Node | undefined, isInline: boolean): void {
    const node = written && bare(written)
    if ((node?.type !== 'ObjectExpression' && node?.type !== 'JSXElement') || this.all.has(node)) return
    const { named, spreads } = fieldsOf(source, node)
    if (!named.has('id') && !named.has('defaultMessage')) return
    const [id, raw, description] = ['id', 'defaultMessage', 'description'].map((name) =>
      textIn(source, named.get(name)),
    )
    const text = this.#tools.preservesWhitespace ? raw : raw?.trim().replace(/\s+/g, ' ')
    const descriptor: Descriptor = { source, node, id, text: text || undefined, description, isInline }
    descriptor.isRespaced = text !== raw && !this.#tools.hasPlugin
    this.all.set(node, descriptor)

    const fix = 'Write its id and its defaultMessage as plain strings, and run migrate again.'
    if (this.#tools.hasIdFunction) {
      const message = "The bundler's overrideIdFn is a function, so the ids cannot be known."
      descriptor.doubt = new Left(message, 'Write the ids out, remove that option, and run migrate again.')
    } else if (spreads.length)
      descriptor.doubt = new Left('This descriptor is put together with a spread.', fix)
    else if (named.has('defaultMessage') && (raw === undefined || (named.has('id') && id === undefined)))
      descriptor.doubt = new Left('A defaultMessage or its id is known only at run time.', fix)
    else if (!named.has('id')) {
      const isReadable = text && (description !== undefined || !named.has('description'))
      descriptor.id = isReadable ? this.#generateId(text, description) : undefined
      if (!descriptor.id)
        descriptor.doubt = new Left("The id that the bundler's plugin generates cannot be told.", fix)
    }
  }

  /** With no pattern or with several, an id counts only if a catalog has it, or if a plugin must be using it. */
  #generateId(text: string, description?: string): string | undefined {
    const { idPatterns, hasPlugin } = this.#tools
    const patterns = idPatterns.length ? idPatterns : [USUAL_ID_PATTERN]
    const ids = patterns.map((pattern) => generatedId(pattern, text, description))
    const isSure = idPatterns.length === 1 || (!idPatterns.length && hasPlugin && !this.#knownIds.size)
    return isSure ? ids[0] : ids.find((id) => this.#knownIds.has(id!))
  }
}
