import type { ReviewedLanguage } from '../../check/review-languages.js'
import { covers, isLanguage } from '../../catalogs/language-codes.js'
import { locateLanguage } from '../../catalogs/locate-language.js'

/**
 * The namespace of the catalog that a tool made its XLIFF from. It may be one that the project no longer has.
 *
 * @example
 * originNamespace('src/locale/en/settings.json', base) // 'settings', as for settings/en.json and settings.en.json
 */
export function originNamespace(origin: string, base: ReviewedLanguage): string | undefined {
  // The ids in an exported file are whole, whatever folder it was opened from.
  if (/\.(xlf|xliff|po)$/i.test(origin)) return undefined
  const isDefault = (name = ''): boolean =>
    isLanguage(name, [base]) && (covers(name, base.code) || covers(base.code, name))
  const folders = origin.replace(/\.\w+$/, '').split(/[\\/]/)
  const name = folders.pop()!
  const located = locateLanguage(name)
  const parts = [...folders, isDefault(located?.code) ? located!.namespace : name].filter(Boolean)
  const known = parts.map((_, cut) => parts.slice(cut).join('/')).find((end) => base.catalogs.has(end))
  return known ?? (/\.jsonc?$/i.test(origin) && isDefault(folders.at(-1)) ? name : undefined)
}
