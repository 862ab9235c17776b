import type { Problem } from '../problem.js'
import type { Message } from '../catalogs/tree.js'

/** Lists a function, which no file for translators can hold. */
export function needsDeveloper(message: Message, path: string[], language: string, file: string): Problem {
  return {
    severity: 'warning',
    code: 'NEEDS_DEVELOPER',
    file: message.file ?? file,
    line: message.line,
    language,
    key: path.join('.'),
    message: `A function, so it is not in the export of "${language}".`,
    fix: 'Have a developer translate it, or write it with icu().',
  }
}
