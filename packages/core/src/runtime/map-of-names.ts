import { LanguageMap } from '../root/catalog/language-map.js'

/** A map in which each language has only its name. `names` has them by code, the default language first. */
export function mapOfNames(names: Record<string, string>): LanguageMap {
  const [first, ...others] = Object.entries(names)
  return new LanguageMap({
    default: { $: first![1] },
    [first![0]]: 'default',
    ...Object.fromEntries(others.map(([code, name]) => [code, { $: name }])),
  })
}
