import type { CallExpression, Node, ObjectPattern } from 'oxc-parser'
import type { Left } from './left.js'

/** How a site got hold of the old library. With no `hook`, `component` or `parameter`, it imported the library. */
export interface Origin {
  hook?: CallExpression
  /** The function or the class whose props hold it. */
  component?: Node
  /** The pattern that took it out of those props. */
  pattern?: ObjectPattern
  /** Set if it is a function's parameter: the name which that parameter has once it holds `lang`. */
  parameter?: string
  /** It reads the language at the moment of the call, and not the language of the render. */
  isLive?: boolean
  /** Why nothing that comes from it can be converted. */
  doubt?: Left
}

/** One use of the old library. */
export interface Site {
  /** What is used: `t`, `Trans`, `i18n.language` and so on. */
  name: string
  /** `other` is any use that is none of the rest, such as passing the thing on. */
  kind: 'call' | 'element' | 'dependency' | 'other'
  node: Node
  origin: Origin
}
