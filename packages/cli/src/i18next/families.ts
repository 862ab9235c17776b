import { messagesOf, type Group, type Message } from '../tree.js'

export interface Form extends Message {
  path: string[]
}

/** The keys that become one message: `item`, `item_one`, `item_male_other`. */
export interface Family {
  /** Where the message goes. */
  path: string[]
  /** By suffix, such as `_male_one`, or `''`. */
  forms: Map<string, Form>
  plural?: Intl.PluralRuleType
  contexts: string[]
}

/** By the key that i18next is called with, in which a dot and a level of nesting are the same. */
export type Families = Map<string, Family>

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

/** `step_one` with `step_two`, and a lone `reason_other`, only look like plurals. */
function isPlural(stem: string, forms: Map<string, Form>): boolean {
  const found = ['zero', 'one', 'two', 'few', 'many', 'other'].flatMap(
    (name) => forms.get(`${stem}_${name}`) ?? [],
  )
  if (stem.endsWith('_ordinal') || found.some(({ text }) => /\{\{[-\s]*count\b/.test(text))) return true
  return found.length > 1 && forms.has(`${stem}_other`)
}

/** Gathers keys by message. A translation follows the default language's families, given as `model`. */
export function familiesOf(forms: Map<string, Form>, contexts: string[], model?: Families): Families {
  const families: Families = new Map()
  const groups = new Set(
    [...forms.values()].flatMap(({ path }) => path.map((_, at) => path.slice(0, at).join('.'))),
  )

  for (const [key, form] of forms) {
    const [, stem = key, ordinal = ''] = PLURAL_KEY.exec(key) ?? []
    const context = contexts.find((name) => stem.endsWith(`_${name}`))
    const base = context ? stem.slice(0, -context.length - 1) : stem
    const hasCount = stem !== key
    const isForm =
      !model?.has(key) &&
      !groups.has(base) &&
      /[^.]$/.test(base) &&
      (!hasCount || !!model?.get(base + ordinal)?.plural || isPlural(stem + ordinal, forms))
    const id = isForm ? base + ordinal : key
    const suffix = isForm ? key.slice(base.length) : ''
    const name = form.path.at(-1)!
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

  for (const [id, family] of families) {
    const plain = id.replace(/_ordinal$/, '')
    // An ordinal keeps its suffix only where the key has a second meaning.
    if (family.plural === 'ordinal' && !families.has(plain) && !model?.has(plain)) {
      family.path.push(family.path.pop()!.replace(/_ordinal$/, ''))
    }
    family.path = model?.get(id)?.path ?? family.path
  }
  return families
}
