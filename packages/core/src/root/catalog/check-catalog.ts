import { createError } from '../error/create-error.js'
import type { Messages } from './messages.js'

// `await lang` would call a message named `then`, and never resume. The others are members of `Intl`.
const RESERVED_AT_TOP = [
  'then',
  '$changePreferences',
  '$dir',
  '$getMessageFunction',
  '$languageMap',
  '$locale',
  '$preferences',
  '$region',
  '$timeZone',
]

/** Whether a catalog may not use this key, at its top level or in a group. */
export function isReservedKey(key: string, isTopLevel: boolean): boolean {
  return key === '__proto__' || (isTopLevel && RESERVED_AT_TOP.includes(key))
}

/** Refuses what cannot be a language's catalog, at a cost that does not depend on its size. */
export function checkCatalog(catalog: Messages, language: string): void {
  if (typeof catalog.$ !== 'string') throw createError('INVALID_CATALOG', { language })
  const key = RESERVED_AT_TOP.find((key) => key in catalog)
  if (key) throw createError('RESERVED_KEY', { language, key })
}
