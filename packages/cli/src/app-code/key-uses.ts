import type { KeyIndex } from './key-index.js'

/** A place in the code from which every key with some prefix can be reached. */
export interface Reach {
  /** `errors.` for a group, `status_` for a template, and `''` for the whole catalog. */
  prefix: string
  /** Why: a group is `passed` on or listed, a key is `computed`, or an item of a `list` is read. */
  reason: 'passed' | 'computed' | 'list'
  /** Its offset in the code. */
  start: number
}

/** The keys that one file can reach. */
export class KeyUses {
  /** The messages that it names. */
  readonly keys = new Set<string>()
  /** Each offset in the code at which it names one of them. */
  readonly mentions: { name: string; start: number }[] = []
  readonly reaches: Reach[] = []
  readonly index: KeyIndex

  constructor(index: KeyIndex) {
    this.index = index
  }

  /** Notes a message, if there is one of that name. */
  addKey(name: string, start: number): void {
    const message = this.index.messages.get(name)
    if (!message) return
    if (message.list) return this.addGroup(message.list, 'list', start)
    this.keys.add(name)
    this.mentions.push({ name, start })
  }

  addGroup(name: string, reason: Reach['reason'], start: number): void {
    this.addPrefix(name && `${name}.`, reason, start)
  }

  addPrefix(prefix: string, reason: Reach['reason'], start: number): void {
    if (!this.index.startingWith(prefix).length) return
    if (this.reaches.some((reach) => reach.prefix === prefix && reach.start === start)) return
    this.reaches.push({ prefix, reason, start })
  }
}
