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
 * The formats that were given, less any that the engine would throw on. That one is reported once, and
 * leaves in force what was before. One that is given as `undefined` stays so, and unsets it.
 */
export function validFormats(map: LanguageMap, given: Formats): Formats {
  const formats: Formats = {}
  for (const key of ['timeZone', 'region'] as const) {
    if (!(key in given)) continue
    const value = `${given[key] || ''}`.slice(0, MAX_CODE_LENGTH)
    const check = (): boolean => {
      if (isValid(key, value)) return true
      report(map, 'INVALID_VALUE', { key }, value)
      return false
    }
    if (!value || map[MEMO].checked(key + value.toLowerCase(), check)) formats[key] = value || undefined
  }
  return formats
}
