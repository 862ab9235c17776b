import { messagesOf, type Group, type Message } from '../catalogs/tree.js'

/** One of i18next's keys. */
export interface Form extends Message {
  /** As it is written. */
  path: string[]
  /** Set for a plural form of JSON v3. */
  v3?: { stem: string; suffix: string }
}

/** The keys that become one message: `item`, `item_one`, `item_male_other`. */
export interface Family {
  /** Where the message goes. */
  path: string[]
  /** Where the text for a call with no count goes, if there is one beside the plural. */
  plainPath?: string[]
  /** By suffix, such as `_male_one`, or `''`. */
  forms: Map<string, Form>
  plural?: Intl.PluralRuleType
  contexts: string[]
}

/** By the key that i18next is called with, in which a dot and a level of nesting are the same. */
export type Families = Map<string, Family>

export const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'] as const
export const COUNT = /\{\{[-\s]*count\b/
const PLURAL_KEY = /^(.+?)(_ordinal)?_(zero|one|two|few|many|other)$/s

/** A nested key wins over the same key written with dots, as in i18next. `onLost` hears of the other. */
export function formsOf(tree: Group, onLost: (form: Form) => void): Map<string, Form> {
  const forms = new Map<string, Form>()
  for (const [path, message] of messagesOf(tree)) {
    if (message.kind === 'none') continue
    const [form, rival] = [{ ...message, path }, forms.get(path.join('.'))]
    const wins = !rival || rival.path.length < path.length
    if (wins) forms.set(path.join('.'), form)
    if (rival) onLost(wins ? rival : form)
  }
  return forms
}

/** `step_one` with `step_two`, a lone `reason_other`, and `loop_one` with a blank `loop_other` only look like plurals. */
function isPlural(stem: string, forms: Map<string, Form>, isTranslation: boolean): boolean {
  const found = CATEGORIES.flatMap((name) => forms.get(`${stem}_${name}`) ?? [])
  if (stem.endsWith('_ordinal') || found.some(({ text, v3 }) => v3 || COUNT.test(text))) return true
  if (COUNT.test(forms.get(stem)?.text ?? '') && found.some(({ text }) => text.trim())) return true
  return found.length > 1 && (isTranslation || !!forms.get(`${stem}_other`)?.text.trim())
}

/** Gathers keys by message. A translation follows the default language's families, given as `model`. */
export function familiesOf(forms: Map<string, Form>, contexts: string[], model?: Families): Families {
  const families: Families = new Map()
  for (const [key, form] of forms) {
    const [, stem = key, ordinal = '', category] = PLURAL_KEY.exec(key) ?? []
    const context = contexts.find((name) => stem.endsWith(`_${name}`))
    const base = context ? stem.slice(0, -context.length - 1) : stem
    const hasCount = stem !== key
    const written = form.path.at(-1)!
    const name = form.v3 ? `${written.slice(0, -form.v3.suffix.length)}_${category}` : written
    const isForm =
      !model?.has(key) &&
      name.length > key.length - base.length &&
      (!hasCount ||
        !!model?.get(base + ordinal)?.plural ||
        // Where the default language keeps them as keys, so does a translation.
        (!CATEGORIES.some((other) => model?.has(`${stem}_${other}`)) &&
          isPlural(stem + ordinal, forms, !!model?.has(base))))
    const id = isForm ? base + ordinal : key
    const suffix = isForm ? key.slice(base.length) : ''
    const path = [
      ...form.path.slice(0, -1),
      name.slice(0, name.length - suffix.length) + (isForm ? ordinal : ''),
    ]
    const family: Family = families.get(id) ?? { path, forms: new Map(), contexts: [] }
    families.set(id, family)
    family.forms.set(suffix, form)
    if (isForm && hasCount) family.plural = ordinal ? 'ordinal' : 'cardinal'
    if (isForm && context && !family.contexts.includes(context)) family.contexts.push(context)
  }
  return families
}

/** Each key as a message of its own, as i18next-icu has them. */
export function singleFamilies(forms: Map<string, Form>): Families {
  return new Map(
    [...forms].map(([key, form]) => [key, { path: form.path, forms: new Map([['', form]]), contexts: [] }]),
  )
}
