import type { Loader } from '@intl-state/core/internal/store'

/**
 * The languages whose pieces a chain needs. A piece brings the default's text for its gaps. So the default's own
 * pieces are needed only if no other language of the chain has pieces.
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
