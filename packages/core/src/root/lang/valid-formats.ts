import type { Formats } from '../catalog/bindable.js'
import type { LanguageMap } from '../catalog/language-map.js'
import { MAX_CODE_LENGTH } from '../match/match-language.js'
import { MEMO } from '../catalog/memo.js'
import { report } from '../error/report.js'

function isValid(name: keyof Formats, value: string): boolean {
  if (name === 'region') return /^([a-z]{2}|\d{3})$/i.test(value)
  try {
    return !!new Intl.DateTimeFormat('en', { timeZone: value })
  } catch {
    return false
  }
}

/**
 * The formats that were given, laid over those from `before`. One that the engine would throw on is reported
 * once, and left out. One that is given as `undefined` stays so, and unsets it.
 */
export function validFormats(map: LanguageMap, given: Formats, before?: Formats): Formats {
  const formats: Formats = { ...before }
  for (const key of ['timeZone', 'region'] as const) {
    if (!(key in given)) continue
    const value = `${given[key] || ''}`.slice(0, MAX_CODE_LENGTH)
    const check = (): boolean => {
      if (isValid(key, value)) return true
      report(map, 'INVALID_VALUE', { key }, value)
      return false
    }
    if (!value || value === formats[key] || map[MEMO].checked(key + value.toLowerCase(), check))
      formats[key] = value || undefined
  }
  return formats
}
