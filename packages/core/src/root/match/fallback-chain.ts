import { normalizeCode } from './language-code.js'
import type { LanguageMap } from '../catalog/language-map.js'
import { createMatcher, MAX_CODE_LENGTH } from './match-language.js'
import { MEMO } from '../catalog/memo.js'

/** A language code, or several with the most wanted first. */
export type Preferences = string | readonly string[]

/** The map's codes that serve the preferences, in order and without repeats. It never throws. */
export function fallbackChain(map: LanguageMap, preferences: Preferences, createGenerics = true): string[] {
  const match = (map[MEMO].match ??= createMatcher(map.availables))
  const chain: string[] = []
  for (const preference of Array.isArray(preferences) ? preferences : [preferences]) {
    if (typeof preference !== 'string' || preference.length > MAX_CODE_LENGTH) continue
    // An exact code is always its own first match.
    const codes = createGenerics
      ? match(preference)
      : map.contains(preference)
        ? match(normalizeCode(preference)).slice(0, 1)
        : []
    for (const code of codes) if (!chain.includes(code)) chain.push(code)
  }
  return chain
}
