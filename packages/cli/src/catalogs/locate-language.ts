import { isKnownLanguage, looksLikeCode } from './language-codes.js'

/** Three letters are more often a word, as `src`, `bin` and `new` are, though each is a language too. */
function isPlainlyLanguage(name: string): boolean {
  return name.length !== 3 && looksLikeCode(name) && isKnownLanguage(name)
}

/**
 * Finds the language in a path of any layout, given without its extension. The rest is the namespace.
 *
 * @example
 * locateLanguage('common/en') // { code: 'en', namespace: 'common' }
 * locateLanguage('lang-pt_BR') // { code: 'pt_BR', namespace: 'lang' }
 */
export function locateLanguage(stem: string): { code: string; namespace: string } | undefined {
  const parts = stem.split('/')
  const name = parts.at(-1)!
  const at = parts.findIndex(isPlainlyLanguage)
  if (at >= 0) return { code: parts[at]!, namespace: parts.toSpliced(at, 1).join('/') }
  const cuts = [...name.matchAll(/[-_.]/g)].map(({ index }) => index)
  const splits = [
    ...cuts.map((cut) => [name.slice(cut + 1), name.slice(0, cut)] as const),
    ...cuts
      .filter((cut) => name[cut] === '.')
      .map((cut) => [name.slice(0, cut), name.slice(cut + 1)] as const),
  ]
  const [code, rest] =
    splits.find(([code]) => isPlainlyLanguage(code)) ??
    (looksLikeCode(name) && isKnownLanguage(name) ? [name, ''] : [])
  return code ? { code, namespace: [...parts.slice(0, -1), rest].filter(Boolean).join('/') } : undefined
}
