/** Spells a code one way, so that `fr_CA` and `FR-ca` compare equal. */
export function normalizeCode(code: string): string {
  return code.toLowerCase().replace(/[^a-z\d]+/g, '-')
}

/**
 * Reads a code as a locale. A code may be any text, so what BCP 47 cannot read is cut from the end.
 *
 * @example
 * toLocale('fr_ca').baseName // 'fr-CA'
 * toLocale('??').baseName // 'und'
 */
export function toLocale(code = ''): Intl.Locale {
  try {
    return new Intl.Locale(normalizeCode(code) || 'und')
  } catch {
    return toLocale(normalizeCode(code).replace(/-?[^-]*$/, ''))
  }
}

/** Goes by script, because `Locale#textInfo` is missing in some engines and wrong for `dv` in others. */
export function directionOf(locale: Intl.Locale): 'ltr' | 'rtl' {
  return /Adlm|Arab|Aran|Hebr|Mand|Nkoo|Rohg|Samr|Syrc|Thaa|Yezi/.test(`${locale.maximize().script}`)
    ? 'rtl'
    : 'ltr'
}
