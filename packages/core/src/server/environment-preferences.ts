/**
 * The languages of a shell, for scripts and logs. As in gettext, the locale is the first of `LC_ALL`,
 * `LC_MESSAGES` and `LANG` that is set, and the list in `LANGUAGE` comes before it unless it is `C`.
 *
 * @example
 * console.log(new Intl(languageMap, environmentPreferences()).listening(port))
 */
export function environmentPreferences(env: Record<string, string | undefined> = process.env): string[] {
  const locale = env.LC_ALL || env.LC_MESSAGES || env.LANG || ''
  if (/^(C|POSIX)(\.|$)/.test(locale)) return []
  return [...(env.LANGUAGE ?? '').split(':'), locale].filter(Boolean)
}
