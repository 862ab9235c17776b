import { createMatcher, normalizeCode, toLocale } from '@intl-state/core/internal/build'

const CODE = /^[a-z]{2,3}([-_@][a-z\d]{1,8}){0,5}$/i
// gettext names a language as POSIX does: `sr_RS.UTF-8@latin`.
const POSIX = /^([a-z]{2,3})([-_][a-z\d]+)?(?:\.[\w-]+)?(?:@([a-z]+))?$/i
const POSIX_SCRIPTS = new Map([
  ['latin', 'Latn'],
  ['cyrillic', 'Cyrl'],
  ['devanagari', 'Deva'],
])

function englishName(type: 'language' | 'script' | 'region', code: string): string | undefined {
  return new Intl.DisplayNames('en', { type, fallback: 'none' }).of(code)
}

function fromPosix(name: string): string {
  const [, language, region = '', modifier = ''] = POSIX.exec(name.toLowerCase()) ?? []
  if (!language) return name
  const script = POSIX_SCRIPTS.get(modifier) ?? (modifier.length === 4 && modifier !== 'euro' && modifier)
  if (script) return `${language}-${script}${region}`
  return modifier && modifier !== 'euro' ? `${language}${region}-${modifier}` : language + region
}

export function looksLikeCode(name: string): boolean {
  return CODE.test(name)
}

/** Whether the platform knows this language. `fil` is one; `lib`, `en-old` and `en_copy` are not. */
export function isKnownLanguage(name: string): boolean {
  try {
    const { language, script } = new Intl.Locale(standardSpelling(name))
    return !!englishName('language', language) && (!script || !!englishName('script', script))
  } catch {
    return false
  }
}

/**
 * Gives `pt_BR` and `PT-br` the spelling `pt-BR`, and `sr@latin` the spelling `sr-Latn`. Unlike `Intl.Locale`, it
 * leaves `iw` and `tl` as they are. Two catalogs belong to one language when their codes have the same spelling.
 */
export function standardSpelling(name: string): string {
  return normalizeCode(fromPosix(name))
    .replace(/(?<!-[a-z\d](-.*)?)-[a-z]{2}\b/g, (region) => region.toUpperCase())
    .replace(/(?<=^[a-z]+-)[a-z](?=[a-z]{3}\b)/, (initial) => initial.toUpperCase())
}

function localeOf(code: string): Intl.Locale {
  return toLocale(standardSpelling(code))
}

/**
 * The languages that a visitor who asks for `code` is served from, closest first. A language of another region
 * or in another script is left out, although core would offer it to a visitor who has nothing better.
 *
 * @example
 * coveringLanguages('es-MX', [{ code: 'es' }, { code: 'es-419' }, { code: 'es-AR' }]) // es-419, and then es
 */
export function coveringLanguages<T extends { code: string }>(code: string, languages: readonly T[]): T[] {
  const asked = standardSpelling(code)
  const offers = languages.map((language) => standardSpelling(language.code))
  const { script } = localeOf(asked).maximize()
  // With the code itself on offer, the matcher adds only the codes that cover it.
  return createMatcher([...new Set([asked, ...offers])])(asked)
    .filter((match) => localeOf(match).maximize().script === script)
    .flatMap((match) => languages.filter((_, at) => offers[at] === match))
}

/** Whether text in `general` is fit for readers of `code`: `fr` covers `fr-CA`, but `zh` does not cover `zh-TW`. */
export function covers(general: string, code: string): boolean {
  return coveringLanguages(code, [{ code: general }]).length > 0
}

/**
 * Whether two codes are names for one language, as `iw` and `he` are, or `no` and `nb`, or `zh_CN` and `zh-Hans`.
 * `es-ES` is not `es`, since a project may have both.
 */
export function isSameLanguage(a: string, b: string): boolean {
  const [first, second] = [localeOf(a), localeOf(b)]
  const isSpelledOut = !!(first.script ?? second.script) && `${first.maximize()}` === `${second.maximize()}`
  return isSpelledOut ? covers(a, b) || covers(b, a) : covers(a, b) && covers(b, a)
}

/** The language that a code names. In a project that has both `nb` and `no`, each code finds its own. */
export function findLanguage<T extends { code: string }>(
  code: string,
  languages: readonly T[],
): T | undefined {
  const spelling = standardSpelling(code)
  return (
    languages.find((language) => standardSpelling(language.code) === spelling) ??
    languages.find((language) => isSameLanguage(language.code, code))
  )
}

/** Whether a name is that of one of these languages, or of a language that could be added to them. */
export function isLanguage(name: string, languages: readonly { code: string }[]): boolean {
  const spelling = standardSpelling(name)
  if (languages.some(({ code }) => standardSpelling(code) === spelling)) return true
  return looksLikeCode(name) && isKnownLanguage(name)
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
function englishAmong(codes: string[]): string {
  const english = new Set(codes.map(normalizeCode).filter((id) => /^en(-|$)/.test(id) && isKnownLanguage(id)))
  return english.size === 1 ? standardSpelling([...english][0]!) : 'en'
}

/** The code of the default language among these files. `given` may be another of its names, as `he` is for `iw.json`. */
export function defaultCodeAmong(files: readonly { code: string }[], given?: string): string {
  if (given === undefined) return englishAmong(files.map(({ code }) => code))
  const candidates = files.filter(({ code }) => looksLikeCode(code))
  return findLanguage(given, candidates)?.code ?? given
}
