/** Spells a code one way, so that `fr_CA` and `FR-ca` compare equal. */
export function normalizeCode(code: string): string {
  return code.toLowerCase().replace(/[^a-z\d]+/g, '-')
}

/** What is used of `Intl.Locale`, for an engine that lacks it, as Hermes does. It knows no likely subtags. */
function plainLocale(code: string): Intl.Locale {
  const [, language = 'und', script, region] =
    /^([a-z]{2,3})\b(?:-([a-z]{4})\b)?(?:-(\w\w|\d{3})\b)?/.exec(code) ?? []
  const locale = {
    script: script?.replace(/./, (first) => first.toUpperCase()),
    region: region?.toUpperCase(),
    maximize: () => locale,
    toString: (): string => [language, locale.script, locale.region].filter(Boolean).join('-'),
  }
  return locale as Intl.Locale
}

/**
 * Reads a code as a locale. A code may be any text, so what BCP 47 cannot read is cut from the end.
 *
 * @example
 * `${toLocale('fr_ca')}` // 'fr-CA'
 * `${toLocale('??')}` // 'und'
 */
export function toLocale(code = ''): Intl.Locale {
  const spelling = normalizeCode(code)
  if (!globalThis.Intl?.Locale) return plainLocale(spelling)
  try {
    return new Intl.Locale(spelling || 'und')
  } catch {
    return toLocale(spelling.replace(/-?[^-]*$/, ''))
  }
}

/** A code, and how to mark text in it. */
export interface Language {
  code: string | undefined
  /** A BCP 47 tag. */
  locale: string
  dir: 'ltr' | 'rtl'
}

// By script, because `Locale#textInfo` is missing in some engines and wrong for `dv` in others. The
// languages are for an engine that cannot tell their script.
const RIGHT_TO_LEFT =
  /Adlm|Arab|Aran|Hebr|Mand|Nkoo|Rohg|Samr|Syrc|Thaa|Yezi|^(ar|ckb|dv|fa|he|iw|ks|ps|sd|ug|ur|yi)\b/

export function languageOf(code: string | undefined): Language {
  const locale = toLocale(code)
  const dir = RIGHT_TO_LEFT.test(`${locale.maximize().script ?? locale}`) ? 'rtl' : 'ltr'
  return { code, locale: `${locale}`, dir }
}
