import { toLocale } from '@intl-state/core/internal/build'
import { pluralCounts } from '../check/missing-plurals.js'
import type { Catalog } from '../catalogs/read-catalogs.js'
import { CATEGORIES, COUNT, formsOf, type Families, type Form } from './families.js'

// JSON v3 numbers a language's forms in CLDR's order, except in these. A dash is a form that CLDR lacks.
const ORDERS: Record<string, string> = {
  cy: 'one two other -',
  he: 'one two - other',
  lv: 'one other zero',
  mt: 'one few many other',
  sl: 'other one two few',
  ...Object.fromEntries(['fa', 'ka', 'ky', 'ug'].map((language) => [language, 'other'])),
}

/** By namespace, the keys that a translation has as `key_0` where the default language, which comes first, does not. */
export function numberedKeys(catalogs: Catalog[]): Map<string, Set<string>> {
  const numbered = new Map<string, Set<string>>()
  const originals = new Set<string>()
  for (const { code, namespace, tree } of catalogs) {
    const stems = numbered.get(namespace) ?? new Set()
    numbered.set(namespace, stems)
    for (const key of formsOf(tree, () => {}).keys()) {
      if (!key.endsWith('_0')) continue
      if (code === catalogs[0]!.code) originals.add(`${namespace}:${key}`)
      else if (!originals.has(`${namespace}:${key}`)) stems.add(key.slice(0, -2))
    }
  }
  return numbered
}

function categoriesByIndex(code: string): string[] {
  const locale = toLocale(code)
  const counts = pluralCounts(`${locale}`, 'cardinal')
  return (
    ORDERS[locale.language]?.split(' ') ??
    CATEGORIES.filter((name) => counts.get(name)?.some(Number.isInteger))
  )
}

/**
 * Gives JSON v3's `oar_plural` and `oar_2` the suffixes of v4, and marks them. `onLost` hears of each that
 * i18next never reads in this language. `numbered` are the keys that some translation has as `key_0`.
 */
export function fromV3(
  forms: Map<string, Form>,
  language: string,
  { model, numbered }: { model?: Families; numbered: ReadonlySet<string> },
  onLost: (form: Form, wanted: string) => void,
): Map<string, Form> {
  const categories = categoriesByIndex(language)
  const isNumbered = categories.length !== 2
  const hasCount = (key: string): boolean => COUNT.test(forms.get(key)?.text ?? '')
  const hasV4 = [...forms.keys()].some((key) => key.endsWith('_other') && hasCount(key))
  const hasV3 = [...forms.keys()].some(
    (key) => key.endsWith('_plural') && (hasCount(key) || hasCount(key.slice(0, -7))),
  )
  const known = new Set(
    [...(model ?? [])].flatMap(([, { forms }]) => [...forms.values()].flatMap(({ v3 }) => v3?.stem ?? [])),
  )

  function isForm(key: string, stem: string, suffix: string): boolean {
    if (known.has(stem)) return true
    if (model?.has(key) || forms.has(`${stem}_other`)) return false
    if (suffix === 'plural')
      return forms.has(stem) && (hasCount(key) || numbered.has(stem) || (hasV3 && !hasV4))
    return (
      isNumbered && !hasV4 && forms.has(`${stem}_0`) && categories.some((_, at) => hasCount(`${stem}_${at}`))
    )
  }

  const renamed = new Map<string, Form>()
  for (const [key, form] of forms) {
    const [, stem = '', suffix = ''] = /^(.+)_(plural|[0-5])$/s.exec(key) ?? []
    if (!suffix || !isForm(key, stem, suffix)) {
      renamed.set(key, form)
      continue
    }
    const category = isNumbered ? categories[Number(suffix)] : suffix === 'plural' && 'other'
    if (!category || category === '-') {
      onLost(form, isNumbered ? categories.map((_, at) => `_${at}`).join(', ') : '_plural')
      continue
    }
    // Polish has no form of its own for 1.5 in v3: it takes the last.
    const isAlsoOther = category === categories.at(-1) && !categories.includes('other')
    const marked = { ...form, v3: { stem, suffix: `_${suffix}` } }
    for (const name of isAlsoOther ? [category, 'other'] : [category]) renamed.set(`${stem}_${name}`, marked)
  }
  return renamed
}
