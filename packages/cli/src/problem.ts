/**
 * Something wrong with a language file: where it is, and how to mend it.
 *
 * @example
 * const stale = problems.filter(({ code }) => code === 'STALE_KEY').map(({ key }) => key)
 */
export interface Problem {
  severity: 'error' | 'warning'
  /** A stable word for tools. */
  code:
    | 'ARGUMENT_TYPE'
    | 'BLANK_BRANCH'
    | 'DUPLICATE_KEY'
    | 'DYNAMIC_KEY'
    | 'FILE_EXISTS'
    | 'FOREIGN_SYNTAX'
    | 'IGNORED_FILE'
    | 'INVALID_FILE'
    | 'INVALID_FORMAT'
    | 'INVALID_ICU'
    | 'INVALID_KEY'
    | 'INVENTED_ARGUMENT'
    | 'KEY_IN_USE'
    | 'LOST_ARGUMENT'
    | 'LOW_COVERAGE'
    | 'MISSING_KEY'
    | 'MISSING_PLURAL'
    | 'NEEDS_DEVELOPER'
    | 'NO_EFFECT'
    | 'NOT_CONVERTED'
    | 'NOT_EXTRACTED'
    | 'NOT_MERGED'
    | 'NOT_RECORDED'
    | 'RESERVED_KEY'
    | 'REVIEW'
    | 'SOURCE_CHANGED'
    | 'STALE_KEY'
    | 'UNCOMMITTED_FILE'
    | 'UNIT_CHANGED'
    | 'UNUSED_KEY'
    | 'WRONG_SHAPE'
  file: string
  line?: number
  language?: string
  /** The key within its file. A nested key is joined with dots. */
  key?: string
  message: string
  fix: string
  /** Set if the fault keeps the message from reaching the app. A translation then falls back. */
  unusable?: true
}

/** What a problem says, apart from where it is. */
export type Finding = Pick<Problem, 'severity' | 'code' | 'message' | 'fix' | 'unusable'>

/** Escapes control characters. A terminal would act on them, and a key or a file name may hold any. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

export function formatProblem({ severity, file, line, key, message, fix }: Problem): string {
  const place = line ? `${file}:${line}` : file
  return printable(`${place}: ${severity}: ${key === undefined ? '' : `"${key}": `}${message} ${fix}`)
}
