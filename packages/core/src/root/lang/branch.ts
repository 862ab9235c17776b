import type { Bindable } from '../catalog/bindable.js'
import { isGroup, ownValue, type MessageGroup } from '../catalog/messages.js'
import type { Language } from '../match/language-code.js'

/**
 * One group of one language's catalog, with each text as a function. All of a map's visitors share it. It reads a
 * key from the catalog when the key is first asked for, so it never grows past the catalog.
 */
export class Branch {
  readonly language: Language
  /** The group's key and a dot. It is empty for the top level of a catalog. */
  readonly prefix: string
  readonly group: MessageGroup
  /** The same group in the default language, which the types come from. */
  readonly model: MessageGroup | undefined
  readonly #found = new Map<string, Bindable | Branch>()

  constructor(language: Language, prefix: string, group: MessageGroup, model: MessageGroup | undefined) {
    this.language = language
    this.prefix = prefix
    this.group = group
    this.model = model
  }

  /** The message or the group with this name, if the language has it. */
  find(name: string): Bindable | Branch | undefined {
    let found = this.#found.get(name)
    // A name that the catalog lacks is not remembered. A visitor may have chosen it, and a split catalog may gain it.
    if (!found && (found = this.#read(name))) this.#found.set(name, found)
    return found
  }

  names(): string[] {
    return Object.keys(this.group).filter((name) => this.group[name] != null)
  }

  #read(name: string): Bindable | Branch | undefined {
    const value = ownValue(this.group, name)
    const model = this.model && ownValue(this.model, name)
    // Code that expects a message would crash on a group, and the reverse. So such a translation counts as missing.
    if (value == null || (model != null && isGroup(model) !== isGroup(value))) return undefined
    if (isGroup(value))
      return new Branch(this.language, `${this.prefix}${name}.`, value, model as MessageGroup)
    return typeof value === 'function' ? (value as Bindable) : constant(`${value}`)
  }
}

function constant(text: string): Bindable {
  return () => text
}
