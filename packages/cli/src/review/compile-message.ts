import { parsePattern, type Part, type Pattern } from '@intl-state/core/internal/build'
import { MAX_DEPTH, MAX_MESSAGE_LENGTH } from '../limits.js'

export type Placeholder = Exclude<Part, string>

const SYNTAX = /[{<']/

function patternsIn(part: Placeholder): Pattern[] {
  if (part[0] === 'tag') return [part[2]]
  return Array.isArray(part[2]) ? part[2].map(([, pattern]) => pattern) : []
}

/** Lists all that is not text in a message, at any depth. */
export function placeholdersOf(compiled: string | Pattern | undefined, depth = 0): Placeholder[] {
  if (depth > MAX_DEPTH) throw new RangeError()
  if (typeof compiled !== 'object') return []
  return compiled.flatMap((part) =>
    typeof part === 'string'
      ? []
      : [part, ...patternsIn(part).flatMap((inner) => placeholdersOf(inner, depth + 1))],
  )
}

function reasonFor(error: unknown): string {
  const cause = ((error as Error).cause ?? error) as Error & { location?: { start: { offset: number } } }
  if (cause.name === 'RangeError' && !/^Invalid|`/.test(cause.message))
    return `it is nested over ${MAX_DEPTH} deep`
  if (!cause.location) return cause.message
  return `${cause.message.toLowerCase().replaceAll('_', ' ')} at character ${cause.location.start.offset + 1}`
}

/** Parses ICU text, to a string if it has no arguments. An invalid one gives the reason. */
export function compileMessage(text: string, locale: string): string | Pattern | { invalid: string } {
  if (!SYNTAX.test(text)) return text
  if (text.length > MAX_MESSAGE_LENGTH) return { invalid: `it is over ${MAX_MESSAGE_LENGTH} characters long` }
  try {
    const pattern = parsePattern(text, locale)
    return placeholdersOf(pattern).length ? pattern : pattern.join('')
  } catch (error) {
    return { invalid: reasonFor(error) }
  }
}

export function isInvalid(result: ReturnType<typeof compileMessage>): result is { invalid: string } {
  return typeof result === 'object' && 'invalid' in result
}
