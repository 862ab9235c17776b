import { parsePattern, type Part, type Pattern } from '@intl-state/core/internal/build'
import type { Message } from '../catalogs/tree.js'
import { MAX_DEPTH, MAX_MESSAGE_LENGTH } from '../limits.js'

export type Placeholder = Exclude<Part, string>

const SYNTAX = /[{<']/

function collect(pattern: Pattern, found: Placeholder[], depth: number): Placeholder[] {
  if (depth > MAX_DEPTH) throw new RangeError()
  for (const part of pattern) {
    if (typeof part === 'string') continue
    found.push(part)
    if (part[0] === 'tag') collect(part[2], found, depth + 1)
    else if (Array.isArray(part[2])) for (const [, branch] of part[2]) collect(branch, found, depth + 1)
  }
  return found
}

/** Lists all that is not text in a message, at any depth. */
export function placeholdersOf(compiled: string | Pattern | undefined): Placeholder[] {
  return typeof compiled === 'object' ? collect(compiled, [], 0) : []
}

/** The text that a message shows as it is, from all of its branches. */
export function literalText({ text, compiled = text }: Message): string {
  if (typeof compiled === 'string') return compiled
  const inner = placeholdersOf(compiled).flatMap((part) => {
    if (part[0] === 'tag') return part[2]
    return Array.isArray(part[2]) ? part[2].flatMap(([, branch]) => branch) : []
  })
  return [...compiled, ...inner].filter((part) => typeof part === 'string').join('\n')
}

function reasonFor(error: unknown): string {
  const cause = ((error as Error).cause ?? error) as Error & { location?: { start: { offset: number } } }
  // The parser has no limit of its own, and runs out of stack.
  if (cause.name === 'RangeError' && /^$|call stack/.test(cause.message))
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
