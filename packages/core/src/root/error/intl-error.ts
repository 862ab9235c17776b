/** What went wrong, as a stable word. The API reference says what to do about each. */
export type IntlErrorCode =
  | 'FIXED_LANGUAGE'
  | 'INVALID_CATALOG'
  | 'INVALID_ICU'
  | 'INVALID_MANIFEST'
  | 'INVALID_VALUE'
  | 'LOAD_FAILED'
  | 'MESSAGE_FAILED'
  | 'MISSED_KEY'
  | 'MISSING_ARGUMENT'
  | 'MISSING_POLYFILL'
  | 'MISSING_TRANSLATION'
  | 'NO_PAGE'
  | 'NO_PROVIDER'
  | 'NO_SNAPSHOT'
  | 'NO_STATE'
  | 'NOT_LOADED'
  | 'NOT_SERIALIZABLE'
  | 'OUTDATED_CATALOG'
  | 'RESERVED_KEY'
  | 'UNKNOWN_KEY'

export interface ErrorDetails {
  language?: string
  key?: string
  cause?: unknown
}

/**
 * Every error that the library throws or reports.
 *
 * @example
 * if (error instanceof IntlError && error.code === 'LOAD_FAILED') log(error.language)
 */
export class IntlError extends Error {
  override name = 'IntlError'
  declare readonly code: IntlErrorCode
  /** The language at fault, as its code was declared. */
  declare readonly language?: string
  /** The message at fault. A nested key is joined with dots. */
  declare readonly key?: string

  constructor(code: IntlErrorCode, message: string, details?: ErrorDetails) {
    super(message)
    Object.assign(this, { code }, details)
  }
}

/** Hears of each fault that the library reports and does not throw. See `LanguageMap#withErrorHandler`. */
export type ErrorHandler = (error: IntlError) => void
