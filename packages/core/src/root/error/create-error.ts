import { explain } from './explain.js'
import { IntlError, type ErrorDetails, type IntlErrorCode } from './intl-error.js'

/**
 * An error that explains itself in development. In production it has its code and its facts, and the
 * explanations stay out of the bundle. `subject` is whatever else the text names.
 */
export function createError(code: IntlErrorCode, details: ErrorDetails = {}, subject?: string): IntlError {
  const reason = (details.cause as Error | undefined)?.message
  let text = [code, details.key, details.language, subject].filter(Boolean).join(' ')
  try {
    // Bundlers replace this very expression, so it cannot be guarded by `typeof process`.
    if (process.env.NODE_ENV !== 'production') text = explain(code, details, subject) ?? text
  } catch {
    // With no bundler, a browser has no `process`.
  }
  return new IntlError(code, reason ? `${text}: ${reason}` : text, details)
}
