import type { Loader } from '@intl-state/core/internal/store'

/**
 * The languages whose pieces a chain needs. A piece brings the default's text for its gaps, so the default's
 * own pieces are needed only where no other language has any.
 */
export function splitCodes(languages: Loader, chain: readonly string[], unsplit: string[]): string[] {
  const last = languages.languageMap.default!
  const codes: string[] = []
  for (const code of [...chain, last]) {
    if (!unsplit.includes(code) && !(code === last && codes.length)) codes.push(code)
    if (code === last || languages.downloads.get(`${code} `)?.complete) break
  }
  return codes
}
