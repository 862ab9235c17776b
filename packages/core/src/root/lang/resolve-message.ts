import { BIND, type Bindable, type MessageFunction } from '../catalog/bindable.js'
import type { Candidate } from './candidate.js'
import { createError } from '../error/create-error.js'
import type { IntlError } from '../error/intl-error.js'
import { KeyContext } from './key-context.js'
import { report } from '../error/report.js'
import type { Visitor } from './visitor.js'

export function constant(text: string): MessageFunction {
  return () => text
}

/** Makes the function for a key from its candidates, closest first. One that throws falls to the next. */
export function resolveMessage(visitor: Visitor, candidates: Candidate[], key: string): MessageFunction {
  const { language, value } = candidates[0]!
  if (typeof value !== 'function') return constant(`${value}`)
  const bound = (value as Bindable)[BIND]?.(new KeyContext(visitor, language, key))
  const message = bound ?? (value as MessageFunction)
  // A plain function is given as it is, so that calling it costs nothing extra.
  if (!bound && !(candidates[1] && visitor.map.errorHandler)) return message

  return (...args) => {
    try {
      return message(...args)
    } catch (cause) {
      return fallBack(visitor, candidates, key, cause)(...args)
    }
  }
}

/** Reports a message that threw, and gives the next language's. With none left, it throws. */
export function fallBack(
  visitor: Visitor,
  [failed, ...others]: Candidate[],
  key: string,
  cause: unknown,
): MessageFunction {
  const details = { key, language: failed!.language.code, cause }
  if (!others.length) {
    throw (cause as IntlError)?.code === 'MISSING_ARGUMENT' ? createError('MISSING_ARGUMENT', details) : cause
  }
  report(visitor.map, 'MESSAGE_FAILED', details)
  return resolveMessage(visitor, others, key)
}
