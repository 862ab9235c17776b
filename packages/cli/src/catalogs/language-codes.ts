import { normalizeCode, toLocale } from '@intl-state/core/internal/build'

const CODE = /^[a-z]{2,3}([-_@][a-z\d]{1,8}){0,5}$/i

function englishName(type: 'language' | 'script' | 'region', code: string): string | undefined {
  return new Intl.DisplayNames('en', { type, fallback: 'none' }).of(code)
}

export function looksLikeCode(name: string): boolean {
  return CODE.test(name)
}

/** Whether the platform knows this language. `fil` is one; `lib`, `en-old` and `en_copy` are not. */
export function isKnownLanguage(name: string): boolean {
  try {
    const { language, script } = new Intl.Locale(normalizeCode(name))
    return !!englishName('language', language) && (!script || !!englishName('script', script))
  } catch {
    return false
  }
}

/** Gives `pt_BR` and `PT-br` the spelling `pt-BR`. Unlike `Intl.Locale`, it leaves `iw` and `tl` as they are. */
export function standardSpelling(name: string): string {
  return normalizeCode(name)
    .replace(/(?<!-[a-z\d](-.*)?)-[a-z]{2}\b/g, (region) => region.toUpperCase())
    .replace(/(?<=^[a-z]+-)[a-z](?=[a-z]{3}\b)/, (initial) => initial.toUpperCase())
}

/** A language's name in that language, or else in English: never in the host's. */
export function ownName(code: string): string {
  const { baseName } = toLocale(code)
  return new Intl.DisplayNames([baseName, 'en'], { type: 'language', fallback: 'none' }).of(baseName) ?? code
}

/** The code that a wrong one is likely meant for: `ua`, a country, for `uk`, and `kab-KAB` for `kab`. */
export function suggestCode(name: string): string | undefined {
  const [first = ''] = normalizeCode(name).split('-')
  if (first !== normalizeCode(name) && looksLikeCode(first) && isKnownLanguage(first)) return first
  if (!/^[a-z]{2}$/.test(first) || !englishName('region', first.toUpperCase())) return undefined
  return new Intl.Locale('und', { region: first }).maximize().language
}

/** `en`, unless the only English among these codes has a region. */
export function englishAmong(codes: string[]): string {
  const english = new Set(codes.map(normalizeCode).filter((id) => /^en(-|$)/.test(id) && isKnownLanguage(id)))
  return english.size === 1 ? standardSpelling([...english][0]!) : 'en'
}
