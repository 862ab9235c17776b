import { joinKey, type KeyIndex } from '../../app-code/key-index.js'
import type { KeyText } from '../../app-code/key-text.js'
import type { ReviewedLanguage } from '../../check/review-languages.js'
import { splitPath } from '../locate-key.js'
import type { Move, Renaming } from '../renaming.js'
import type { Read } from './read-tracer.js'

/** Says which of the names that code may write are changed by a rename. */
export class MovedNames {
  readonly renaming: Renaming
  /** Whether the keys move into a namespace, which the code that reads them may not have loaded. */
  readonly entersNamespace: boolean
  readonly #index: KeyIndex
  readonly #moves: Map<string, Move>

  constructor(renaming: Renaming, base: ReviewedLanguage, index: KeyIndex) {
    this.renaming = renaming
    this.#index = index
    this.#moves = new Map(renaming.moves.map((move) => [move.from.join('.'), move]))
    this.entersNamespace = renaming.moves.some(({ from, to }) => {
      const { namespace } = splitPath(base, to)
      return namespace && namespace !== splitPath(base, from).namespace
    })
  }

  moveNamed(name: string): Move | undefined {
    return this.#moves.get(name)
  }

  /** Whether all the messages that start so are moved, and there are some. */
  #allMove(start: string): boolean {
    const { from, messages } = this.renaming
    const names = start.startsWith(`${from}.`) ? this.#index.startingWith(start) : []
    return names.length > 0 && names.every((name) => messages.has(name))
  }

  /** The new form of a whole name, or of the start of a name. It gives nothing for a text that stays right. */
  ofText({ text, isWhole }: KeyText): string | undefined {
    const { from, to, messages } = this.renaming
    const isName = messages.has(text) || this.#moves.has(text) || this.#allMove(`${text}.`)
    // A constant such as `'shop.'` is a whole string, and the start of a key.
    const isStart = (!isWhole || text.endsWith('.')) && this.#allMove(text)
    return (isWhole && isName) || isStart ? to + text.slice(from.length) : undefined
  }

  /** The names in a read that change. A read from a group that moves as a whole stays right. */
  affectedBy({ group, keys }: Read): string[] {
    if (group && this.ofText({ text: group, isWhole: true })) return []
    return keys
      .map(({ text, isWhole }) => ({ text: joinKey(group, text), isWhole }))
      .filter((key) => this.ofText(key))
      .map(({ text }) => text)
  }

  /** Whether a place that may ask for any key with this start could ask for a moved one by its old name. */
  isReachedBy(prefix: string): boolean {
    const { messages } = this.renaming
    return !this.#allMove(prefix) && this.#index.startingWith(prefix).some((name) => messages.has(name))
  }
}
