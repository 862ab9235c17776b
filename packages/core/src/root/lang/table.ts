import { BIND, type MessageFunction } from '../catalog/bindable.js'
import { Branch } from './branch.js'
import { isVisitorsLanguage, boundMessage } from './bound-message.js'
import type { Visitor } from './visitor.js'

/** Looks up the keys of one group for one visitor. The first of the visitor's languages that has a key supplies it. */
export class Table {
  readonly visitor: Visitor
  /** The group in each language that has it, in the visitor's order. */
  readonly branches: Branch[]

  constructor(visitor: Visitor, branches: Branch[]) {
    this.visitor = visitor
    this.branches = branches
  }

  get isList(): boolean {
    const { model, group } = this.branches[0]!
    return Array.isArray(model ?? group)
  }

  /** The message with this name, or a new table for the group with this name. */
  find(name: string): MessageFunction | Table | undefined {
    const { visitor, branches } = this
    for (let rank = 0; rank < branches.length; rank++) {
      const found = branches[rank]!.find(name)
      if (!found) continue
      if (found instanceof Branch) return this.#subtable(name)
      // A text or a plain function is the same for everyone, unless an error handler must hear of its calls.
      if (!found[BIND] && !visitor.map.errorHandler) return found
      return boundMessage(visitor, branches.slice(rank), name)
    }
    return undefined
  }

  /** The names that `find` has an answer for, starting with those of the visitor's first language. */
  names(): Set<string> {
    // A longer list in the visitor's second language must not lengthen the list of their first.
    const addsNames = ({ language, group, model }: Branch, rank: number): boolean =>
      !this.isList || !rank || group === model || isVisitorsLanguage(this.visitor, language)
    return new Set(this.branches.filter(addsNames).flatMap((branch) => branch.names()))
  }

  #subtable(name: string): Table {
    const branches: Branch[] = []
    for (const branch of this.branches) {
      const found = branch.find(name)
      if (found instanceof Branch) branches.push(found)
    }
    return new Table(this.visitor, branches)
  }
}
