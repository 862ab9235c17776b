import type { LanguageMap } from '../root/catalog/language-map.js'
import { normalizeCode } from '../root/match/language-code.js'
import { decode } from './saved-format.js'

/**
 * The code that follows `base` in a path. Only an offered code counts, or `/it-support` would be in Italian.
 *
 * @example
 * codeInPath(languageMap, '/tea/fr/shop', '/tea') // 'fr'
 */
export function codeInPath(languageMap: LanguageMap, path: string, base = '/'): string | undefined {
  const segments = path.split('/').slice(1).map(decode)
  const baseSegments = base.split('/').filter(Boolean).map(decode)
  const isUnderBase = baseSegments.every((segment, at) => segment === segments[at])
  const code = segments[baseSegments.length]
  return isUnderBase && code && languageMap.contains(code) ? normalizeCode(code) : undefined
}
