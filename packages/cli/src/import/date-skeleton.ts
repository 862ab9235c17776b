const FIELDS: [token: RegExp, field: (token: string) => string][] = [
  [/^(YY|yy)$/, () => 'yy'],
  [/^(YYYY|yyyy|y)$/, () => 'y'],
  [/^(M{1,4}|E{1,4}|HH?|hh?|mm?|ss?|dd?|z)$/, (token) => token],
  [/^DD?$/, (token) => token.toLowerCase()],
  [/^dddd?$/, (token) => 'E'.repeat(token.length)],
  // An hour from 1 to 12 brings its own.
  [/^[aA]$/, () => ''],
]

/**
 * The fields of a pattern of Moment, Day.js or date-fns, to which apps hand i18next's formats.
 *
 * @example
 * dateSkeleton('MMM D, YYYY') // 'MMMdy'
 */
export function dateSkeleton(pattern: string): string | undefined {
  const all: string[] = pattern.replace(/\[[^\]]*\]|'[^']*'/g, ' ').match(/([a-zA-Z])\1*/g) ?? []
  // French writes HHhmm, in which the h is a letter.
  const tokens = all.filter((token, at) => token !== 'h' || !all[at - 1]?.startsWith('H'))
  const fields = tokens.map((token) => FIELDS.find(([known]) => known.test(token))?.[1](token))
  const isPattern = tokens.length > 1 && /[^a-z]/i.test(pattern) && !fields.includes(undefined)
  return isPattern ? fields.join('') : undefined
}
