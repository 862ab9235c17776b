import { BIND, type Bindable, type Formats, type MessageFunction } from '../catalog/bindable.js'
import type { Candidate } from './candidate.js'
import { createError } from '../error/create-error.js'
import type { IntlError } from '../error/intl-error.js'
import { KeyContext } from './key-context.js'
import type { LanguageMap } from '../catalog/language-map.js'
import { report } from '../error/report.js'

/** Makes the function for a key from its candidates, closest first. One that throws falls to the next. */
export function resolveMessage(
  map: LanguageMap,
  formats: Formats,
  candidate: Candidate,
  key: string,
): MessageFunction {
  const { value } = candidate
  return typeof value === 'function' ? bindMessage(map, formats, candidate, key) : () => `${value}`
}

function bindMessage(
  map: LanguageMap,
  formats: Formats,
  { language, value, next }: Candidate,
  key: string,
): MessageFunction {
  const bound = (value as Bindable)[BIND]?.(new KeyContext(map, formats, language, key))
  const message = bound ?? (value as MessageFunction)
  // A plain function is given as it is, so that calling it costs nothing extra.
  if (!bound && !(next && map.errorHandler)) return message

  return (...args) => {
    try {
      return message(...args)
    } catch (cause) {
      const details = { key, language: language.code, cause }
      if (!next) {
        throw (cause as IntlError)?.code === 'MISSING_ARGUMENT'
          ? createError('MISSING_ARGUMENT', details)
          : cause
      }
      report(map, 'MESSAGE_FAILED', details)
      return resolveMessage(map, formats, next, key)(...args)
    }
  }
}
