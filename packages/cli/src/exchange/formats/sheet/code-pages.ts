import { toLocale } from '@intl-state/core/internal/build'
import { standardSpelling } from '../../../catalogs/language-codes.js'

export const WESTERN = 'windows-1252'

const BY_LANGUAGE: [RegExp, string][] = [
  [/^(bs|cs|hr|hu|pl|ro|sk|sl|sq|sr)-Latn/, 'windows-1250'],
  [/^(az|tr)-Latn/, 'windows-1254'],
  [/^(et|lt|lv)-/, 'windows-1257'],
  [/^vi-/, 'windows-1258'],
  [/-Latn/, WESTERN],
  [/-Cyrl/, 'windows-1251'],
  [/-Grek/, 'windows-1253'],
  [/-Hebr/, 'windows-1255'],
  [/-Arab/, 'windows-1256'],
  [/-Thai/, 'windows-874'],
  [/-Jpan/, 'shift_jis'],
  [/-Kore/, 'euc-kr'],
  [/-Hans/, 'gbk'],
  [/-Hant/, 'big5'],
]

/** The code page in which Excel saves plain CSV on a computer that is set to this language. */
export function codePageOf(code: string): string | undefined {
  const locale = `${toLocale(standardSpelling(code)).maximize()}`
  return BY_LANGUAGE.find(([pattern]) => pattern.test(locale))?.[1]
}
