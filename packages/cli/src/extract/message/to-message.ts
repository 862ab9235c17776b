import type { Node } from 'oxc-parser'
import { freeName } from '../../app-code/edit/free-name.js'
import type { Script } from '../../app-code/edit/script.js'
import { escapeIcu } from '../../exchange/escape-icu.js'
import type { Part } from '../sentence.js'
import { tagName, valueName } from './names.js'

export type Argument = Exclude<Part, { kind: 'text' | 'plural' }>

export interface Message {
  icu: string
  /** By name, in the order of the code. */
  arguments: Map<string, Argument>
}

type Plural = Part & { kind: 'plural' }

class Printer {
  readonly arguments = new Map<string, Argument>()
  readonly #source: Script
  /** The name of each argument that can be used again, by its code. */
  readonly #names = new Map<string, string>()

  constructor(source: Script) {
    this.#source = source
  }

  #name(part: Argument, wanted: string, node: Node): string {
    const id = `${part.kind} ${'isInString' in part && part.isInString} ${this.#source.textOf(node)}`
    const name = this.#names.get(id) ?? freeName([wanted], new Set(this.arguments.keys()))
    if (!this.arguments.has(name)) this.arguments.set(name, part)
    // Text inside an argument becomes a message of its own, which needs its place in the code.
    const hasText = this.#source
      .nodesIn(node)
      .some(({ type }) => /^(JSXText|Literal|TemplateLiteral)$/.test(type))
    if (this.#source.isPure(node) && !hasText) this.#names.set(id, name)
    return name
  }

  #argument(part: Argument, count: Node | undefined): string {
    if (part.kind === 'tag') {
      const name = this.#name(part, tagName(part.node), part.node.openingElement)
      return `<${name}>${this.print(part.parts, false, count)}</${name}>`
    }
    if (part.kind === 'choice') {
      const [yes, no] = [part.yes, part.no].map((text) => escapeIcu(text, { isLast: false }))
      return `{${this.#name(part, valueName(part.test), part.test)}, select, true {${yes}} other {${no}}}`
    }
    if (count && this.#source.textOf(part.node) === this.#source.textOf(count)) return '#'
    return `{${this.#name(part, valueName(part.node), part.node)}}`
  }

  /** `count` is that of the plural which the parts are a form of. */
  print(parts: Part[], isLast: boolean, count?: Node): string {
    const inPlural = !!count
    let [icu, text] = ['', '']
    for (const part of parts) {
      if (part.kind === 'text') {
        text += part.text
        continue
      }
      icu += escapeIcu(text, { inPlural, isLast: false })
      icu += part.kind === 'plural' ? this.plural([part], part) : this.#argument(part, count)
      text = ''
    }
    return icu + escapeIcu(text, { inPlural, isLast })
  }

  /** Each form holds the whole sentence, since other languages change more than the one word. */
  plural(parts: Part[], { count }: Plural): string {
    const isOfCount = (part: Part): part is Plural =>
      part.kind === 'plural' && this.#source.textOf(part.count) === this.#source.textOf(count)
    const inForm = (some: Part[], form: 'one' | 'other'): Part[] =>
      some.flatMap((part): Part[] => {
        if (part.kind === 'tag') return [{ ...part, parts: inForm(part.parts, form) }]
        return isOfCount(part) ? part[form] : [part]
      })
    const name = this.#name({ kind: 'value', node: count, isInString: false }, valueName(count), count)
    // A second printer gives the arguments of the second form the names that they have in the first.
    const one = new Printer(this.#source).print(inForm(parts, 'one'), false, count)
    const other = new Printer(this.#source).print(inForm(parts, 'other'), false, count)
    return `{${name}, plural, one {${one}} other {${other}}}`
  }
}

export function toMessage(source: Script, parts: Part[]): Message {
  const printer = new Printer(source)
  return { icu: printer.print(parts, true), arguments: printer.arguments }
}

/** The ICU for a sentence that has a plural which was made by hand. */
export function pluralMessage(source: Script, parts: Part[], plural: Plural): string {
  return new Printer(source).plural(parts, plural)
}
