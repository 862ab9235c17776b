import { placeholdersOf, type Placeholder } from '../check/compile-message.js'
import { pluralCounts } from '../check/missing-plurals.js'
import type { Message } from '../catalogs/tree.js'

const APOSTROPHE =
  "Just before {, < or a count's #, write an apostrophe as ’ or double it (''). A single ' there turns what follows into plain text."

function formsOf(locale: string, type: Intl.PluralRuleType): string {
  const counts = pluralCounts(locale, type)
  const forms = ['zero', 'one', 'two', 'few', 'many', 'other'].flatMap((form) => {
    const examples = counts.get(form)?.slice(0, 3).join(', ')
    return examples ? `${form} (${examples})` : form === 'other' ? form : []
  })
  return forms.join(', ')
}

function noteOn(part: Placeholder, locale: string): string | undefined {
  switch (part[0]) {
    case '#':
      return undefined
    case 'text':
      return `{${part[1]}}: a value that the app fills in.`
    case 'number':
      return `{${part[1]}}: ${part[2]?.style === 'currency' ? 'an amount of money' : 'a number'}.`
    case 'money':
      return `{${part[1]}}: a price, shown with the currency that the app gives.`
    case 'date':
      return `{${part[1]}}: a date or a time.`
    case 'tag':
      return `<${part[1]}>…</${part[1]}>: markup. Keep the tags, and translate what is between them.`
    case 'select': {
      const choices = part[2].map(([choice]) => choice).join(', ')
      return `{${part[1]}}: picks one of ${choices}. Keep these words, and translate the text of each.`
    }
    default: {
      const what = part[0] === 'ordinal' ? 'a place in an order' : 'a count'
      return `{${part[1]}}: ${what}, shown by #. Write the forms ${formsOf(locale, part[0])}.`
    }
  }
}

/** Tells a translator into `locale` what each argument and tag of a message is, and how not to break them. */
export function argumentNotes({ compiled }: Message, locale: string): string[] {
  const parts = placeholdersOf(compiled)
  const typed = new Set(parts.flatMap(([kind, name]) => (kind === 'text' || kind === 'tag' ? [] : name)))
  const telling = parts.filter(([kind, name]) => kind !== 'text' || !typed.has(name))
  const notes = new Set(telling.flatMap((part) => noteOn(part, locale) ?? []))
  return notes.size ? [...notes, APOSTROPHE] : []
}
