import type { Finding } from '../problem.js'
import type { Message } from '../catalogs/tree.js'
import { placeholdersOf } from './compile-message.js'

// Millions are left out: French and its kin have a form for them that `other` stands in for well.
const COUNTS = Array.from({ length: 1001 }, (_, count) => count)
const countsByRules = new Map<string, Map<string, number[]>>()

/** The everyday counts of each plural category that a language has. */
export function pluralCounts(locale: string, type: Intl.PluralRuleType): Map<string, number[]> {
  let counts = countsByRules.get(`${locale} ${type}`)
  if (counts) return counts
  countsByRules.set(`${locale} ${type}`, (counts = new Map()))
  const rules = new Intl.PluralRules([locale, 'en'], { type })
  for (const count of type === 'cardinal' ? [...COUNTS, 1.5] : COUNTS) {
    const category = rules.select(count)
    if (!counts.has(category)) counts.set(category, [])
    counts.get(category)!.push(count)
  }
  return counts
}

/** Whether any count picks this branch of a plural in a language. */
export function hasCategory(locale: string, type: Intl.PluralRuleType, selector: string): boolean {
  if (selector.startsWith('=') || selector === 'other' || pluralCounts(locale, type).has(selector))
    return true
  const all: string[] = new Intl.PluralRules([locale, 'en'], { type }).resolvedOptions().pluralCategories
  return all.includes(selector)
}

/** Finds the plural forms that a language needs and a message lacks. An exact `=1` can stand for `one`. */
export function missingPlurals({ compiled }: Message, locale: string): Finding[] {
  return placeholdersOf(compiled).flatMap((part) => {
    if (part[0] !== 'cardinal' && part[0] !== 'ordinal') return []
    const selectors = new Set(part[2].map(([selector]) => selector))
    const lacking = [...pluralCounts(locale, part[0])].flatMap(([category, counts]) => {
      const example = selectors.has(category)
        ? undefined
        : counts.find((n) => !selectors.has(`=${n + part[3]}`))
      return example === undefined ? [] : `${category} {…} for counts such as ${example + part[3]}`
    })
    if (!lacking.length) return []
    return {
      severity: 'warning',
      code: 'MISSING_PLURAL',
      message: `{${part[1]}} lacks a plural form that the language needs.`,
      fix: `Add ${lacking.join(', and ')}.`,
    }
  })
}
