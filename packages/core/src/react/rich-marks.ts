import { createElement, Fragment, type ReactNode } from 'react'

// A message only ever handles text: each element goes through it as a mark, and comes out as itself. The
// marks hold a secret that is never rendered, so no argument or translation can forge one. They are
// digits and noncharacters, which a change of case leaves alone.
const MARK = `\uFDD0${`${Math.random()}`.replace(/\D/g, '')}\uFDD1`
const MARKED = new RegExp(`${MARK}(\\d+)\uFDD2`)

/** The elements of one call of `rich`, and the text that stands for each. */
export class Marks {
  private readonly marked: [name: string, node: ReactNode][] = []

  /** `name` is the node's place among the arguments, which is the same in every language. */
  add(name: string, node: ReactNode): string {
    return `${MARK}${this.marked.push([name, node]) - 1}\uFDD2`
  }

  /** Keyed by name, so that an element keeps its state where another language puts it elsewhere. */
  toChildren(text: string): ReactNode[] {
    const uses = new Map<string, number>()
    return text.split(MARKED).map((piece, at) => {
      if (at % 2 === 0) return piece
      const [name, node] = this.marked[Number(piece)]!
      const use = uses.get(name) ?? 0
      uses.set(name, use + 1)
      return createElement(Fragment, { key: `${use} ${name}` }, node)
    })
  }

  /**
   * What goes inside a tag. Text alone stays a string: React then writes it to the parent, and not to a text
   * node that a browser's page translation may have replaced.
   */
  toContent(text: string): ReactNode {
    if (!MARKED.test(text)) return text || undefined
    return createElement(Fragment, null, ...this.toChildren(text))
  }
}
