import type { Script } from '../app-code/edit/script.js'
import { MAX_DEPTH, MAX_MESSAGE_LENGTH } from '../limits.js'
import type { Problem } from '../problem.js'
import { pluralMessage } from './message/to-message.js'
import { allParts, HOLE, wordsOf, type Obstacle, type Part, type Sentence } from './sentence.js'

const LONGEST_QUOTE = 60

const TOO_LARGE = {
  reason: `A message has at most ${MAX_MESSAGE_LENGTH.toLocaleString('en')} characters, and tags ${MAX_DEPTH} deep.`,
  fix: 'Divide it, and run extract again.',
}

const NOT_REWRITTEN = {
  reason: 'The text is in no catalog.',
  fix: 'Run "intl-state extract" on this file, which moves the text or says why it cannot.',
}

/** A sentence that stays in the code. */
export interface Listed {
  sentence: Sentence
  obstacle?: Obstacle
}

function depthOf(parts: Part[]): number {
  return parts.reduce((most, part) => Math.max(most, part.kind === 'tag' ? depthOf(part.parts) + 1 : 0), 0)
}

/** What keeps a sentence from being extracted, wherever it stands. */
export function ownObstacle(source: Script, { parts, obstacle }: Sentence): Obstacle | undefined {
  const plural = allParts(parts).find((part) => part.kind === 'plural')
  if (plural) {
    return {
      reason: 'Its plural is made by hand, and other languages have other forms.',
      fix: `Add this message, and call it with the count: ${pluralMessage(source, parts, plural)}`,
    }
  }
  return depthOf(parts) >= MAX_DEPTH || wordsOf(parts).length > MAX_MESSAGE_LENGTH ? TOO_LARGE : obstacle
}

/** The line of each sentence, in one pass over the file. The sentences are in the file's order. */
export function linesOf({ code }: Script, listed: Listed[]): number[] {
  let [offset, line] = [0, 1]
  return listed.map(({ sentence: { span } }) => {
    line += code.slice(offset, span.start).match(/\r\n?|\n/g)?.length ?? 0
    offset = span.start
    return line
  })
}

export function toProblem(
  { sentence, obstacle = NOT_REWRITTEN }: Listed,
  file: string,
  line: number,
): Problem {
  const letters = [...wordsOf(sentence.parts).replaceAll(HOLE, '{…}').replace(/\s+/g, ' ')]
  const quote = letters.slice(0, LONGEST_QUOTE).join('') + (letters.length > LONGEST_QUOTE ? '…' : '')
  return {
    severity: 'warning',
    code: 'NOT_EXTRACTED',
    file,
    line,
    message: `"${quote}": ${obstacle.reason}`,
    fix: obstacle.fix,
  }
}
