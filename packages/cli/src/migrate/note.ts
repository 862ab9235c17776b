import type { Node } from 'oxc-parser'
import type { Problem } from '../problem.js'

/** Something to list about a place in a file. Its line is known only once the file has been rewritten. */
export interface Note extends Pick<Problem, 'code' | 'key' | 'message' | 'fix'> {
  node: Node
}
