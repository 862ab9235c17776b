import { createError } from './create-error.js'
import type { ErrorDetails, IntlErrorCode } from './intl-error.js'
import type { LanguageMap } from '../catalog/language-map.js'
import { MEMO } from '../catalog/memo.js'

/** Tells of a fault that the page survives: a map's error handler each time, or else the console once. */
export function report(map: LanguageMap, code: IntlErrorCode, details: ErrorDetails, subject?: string): void {
  const { errorHandler } = map
  if (errorHandler) return errorHandler(createError(code, details, subject))
  map[MEMO].checked(`${code} ${details.key} ${details.language} ${subject}`, () => {
    console.error(createError(code, details, subject))
    return false
  })
}
