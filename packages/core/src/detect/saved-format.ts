// The saved preference: codes joined by commas, percent-encoded in a cookie. Later releases must read it.

/** The name of the query parameter, the cookie and the storage key, unless another is given. */
export const DEFAULT_NAME = 'lang'

const MAX_LENGTH = 512

export function parsePreferences(text: string | null | undefined): string[] {
  return text && text.length <= MAX_LENGTH ? (text.match(/[^\s,]+/g) ?? []) : []
}

export function preferencesInQuery(query: string, name: string): string[] {
  return parsePreferences(new URLSearchParams(query).get(name))
}

export function preferencesInCookies(cookies: string, name: string): string[] {
  const pair = cookies.split(';').find((pair) => pair.trimStart().startsWith(`${name}=`))
  return parsePreferences(decode(pair?.slice(pair.indexOf('=') + 1).replaceAll('"', '') ?? ''))
}

/** Undoes percent-encoding. A broken escape gives no text. */
export function decode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return ''
  }
}
