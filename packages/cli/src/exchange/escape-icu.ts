const SIGN = String.raw`[{}]|<(?=[a-zA-Z/])`
const escapable = (sign: string): RegExp => new RegExp(`((?:${sign})(?:${sign}|')*)|'(?=['{}<>#]|$)`, 'g')
const OUTSIDE_PLURAL = escapable(SIGN)
const INSIDE_PLURAL = escapable(`${SIGN}|#`)

/** Writes literal text as ICU, quoting no more than it must. `isLast` says that no syntax follows it. */
export function escapeIcu(text: string, { inPlural = false, isLast = true } = {}): string {
  return text.replace(
    inPlural ? INSIDE_PLURAL : OUTSIDE_PLURAL,
    (_, signs: string | undefined, at: number) => {
      if (signs) return `'${signs.replaceAll("'", "''")}'`
      return isLast && at === text.length - 1 ? "'" : "''"
    },
  )
}
