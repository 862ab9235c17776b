import type { JSXElement, Node, Span } from 'oxc-parser'

export type Part =
  | { kind: 'text'; text: string }
  /** `isInString` says that a template or a `+` made a string of it. Otherwise JSX showed it. */
  | { kind: 'value'; node: Node; isInString: boolean }
  /** An element that goes into the sentence whole, such as `<code>` or `<b>{name}</b>`. */
  | { kind: 'element'; node: Node }
  /** An element around some of the sentence's words. */
  | { kind: 'tag'; node: JSXElement; parts: Part[] }
  /** A condition that picks one of two fixed texts. */
  | { kind: 'choice'; node: Node; test: Node; yes: string; no: string }
  /** A plural that was made by hand. */
  | { kind: 'plural'; count: Node; one: Part[]; other: Part[] }

/** Why a sentence stays in the code, and what its developer can do. */
export interface Obstacle {
  reason: string
  fix: string
}

/** Text in the code that should be one message. */
export interface Sentence {
  /** The node that the sentence starts in. */
  node: Node
  /** The code that a call replaces. */
  span: Span
  parts: Part[]
  /** Whether the call stands in JSX, and so needs braces. */
  needsBraces: boolean
  /** Its place takes a string and no element, as `<option>` does. */
  isStringOnly?: boolean
  /** It is passed to a function such as `toast`, which shows it once and does not render it again. */
  isShownOnce?: boolean
  obstacle?: Obstacle
}

/** Stands for a value in `wordsOf`. */
export const HOLE = '\uFFFC'

/** The text of some parts, with no markup. */
export function wordsOf(parts: Part[]): string {
  const texts = parts.map((part) => {
    if (part.kind === 'text') return part.text
    if (part.kind === 'plural') return wordsOf(part.other)
    return part.kind === 'tag' && part.parts.length ? wordsOf(part.parts) : HOLE
  })
  return texts.join('')
}

/** The parts, and those inside their tags. */
export function allParts(parts: Part[]): Part[] {
  return parts.flatMap((part) => (part.kind === 'tag' ? [part, ...allParts(part.parts)] : part))
}
