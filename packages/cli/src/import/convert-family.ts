import { MAX_DEPTH } from '../limits.js'
import { pluralCounts } from '../check/missing-plurals.js'
import { NotConvertible, type Conversion, type Piece } from './conversion.js'
import { convertText } from './convert-text.js'
import { argumentName } from './convert-variable.js'
import { CATEGORIES, type Family, type Form } from './families.js'
import { printPieces } from './print-pieces.js'

const MAX_EXACT_COUNTS = 4

/** The form that i18next takes, in the order in which it tries them. */
function formFor(
  { forms, plural }: Family,
  context: string,
  category?: string,
  isZero?: boolean,
): Form | undefined {
  const counted = [
    ...(isZero && plural === 'cardinal' ? ['_zero'] : []),
    ...(category ? [`${plural === 'ordinal' ? '_ordinal' : ''}_${category}`] : []),
    '',
  ]
  const suffixes = [context && `_${context}`, ''].flatMap((start) => counted.map((end) => start + end))
  return suffixes.map((suffix) => forms.get(suffix)).find(Boolean)
}

/** Converts the keys of one message: contexts to a select, and within each, counts to a plural. */
export function convertFamily(family: Family, outer: Conversion): Piece[] {
  if (outer.within.includes(family) || outer.within.length > MAX_DEPTH) {
    throw new NotConvertible(`Its $t() references run in a circle, or over ${MAX_DEPTH} deep.`)
  }
  const conversion = { ...outer, within: [...outer.within, family] }
  const { foreignRules, bindings, note } = conversion
  const locale = foreignRules ?? conversion.locale
  const unused = new Set(family.forms.values())
  if (family.plainPath) unused.delete(family.forms.get('')!)

  function convert(form: Form): Piece[] {
    unused.delete(form)
    if (family.forms.size > 1 && !form.text.trim())
      note(`${form.path.at(-1)} is blank, and shows so.`, 'Translate it.')
    return convertText(form.text, conversion)
  }

  /** i18next would go on to the next language. One ICU message cannot, and must have an `other`. */
  function standIn(context: string): Form {
    const nearest = CATEGORIES.toReversed().map((category) => formFor(family, context, category))
    const form = nearest.find(Boolean) ?? [...family.forms.values()][0]!
    note(
      `It has no form for "other", so ${form.path.at(-1)} stands in.`,
      'Check that text.',
      !family.plural && !conversion.hasPlain,
    )
    return form
  }

  function branching(variable: string, kind: string, branches: [string, Piece[]][]): Piece[] {
    const place = kind === 'select' ? 'select' : 'plural'
    const list = branches.map(([selector, pieces]) => `${selector} {${printPieces(pieces, place)}}`)
    return [{ icu: `{${argumentName(variable, conversion)}, ${kind}, ${list.join(' ')}}` }]
  }

  /** Another language's form is chosen by its counts, since this one's categories mean others. */
  function selectorsFor(category: string, plural: Intl.PluralRuleType): string[] {
    if (!foreignRules || category === 'other') return [category]
    const counts = pluralCounts(foreignRules, plural).get(category) ?? []
    if (counts.length > MAX_EXACT_COUNTS)
      throw new NotConvertible(`It needs a plural that only "${foreignRules}" has.`)
    return counts.filter(Number.isInteger).map((count) => `=${count}`)
  }

  function byCount(context: string): Piece[] {
    const { plural } = family
    if (!plural) return convert(formFor(family, context) ?? standIn(context))
    const rules = new Intl.PluralRules([locale, 'en'], { type: plural })
    const exactly = (count: number): Form | undefined =>
      formFor(family, context, rules.select(count), count === 0)
    const count = bindings.get('count') ?? { variable: 'count' }
    if ('value' in count) return convert(exactly(Number(count.value)) ?? standIn(context))

    const categories = CATEGORIES.filter((category) =>
      rules.resolvedOptions().pluralCategories.includes(category),
    )
    const branches = categories.flatMap((category): [string, Piece[]][] => {
      const form = formFor(family, context, category) ?? (category === 'other' ? standIn(context) : undefined)
      if (!form && pluralCounts(locale, plural).has(category)) {
        note(`It has no form for "${category}", so "other" shows and not another language.`, 'Add that form.')
      }
      return form ? selectorsFor(category, plural).map((selector) => [selector, convert(form)]) : []
    })
    const zero = exactly(0)
    const hasZero = zero && zero !== formFor(family, context, rules.select(0))
    const all = hasZero
      ? branches.filter(([selector]) => selector !== '=0').toSpliced(0, 0, ['=0', convert(zero)])
      : branches
    return branching(count.variable, plural === 'ordinal' ? 'selectordinal' : 'plural', all)
  }

  function byContext(): Piece[] {
    const context = bindings.get('context') ?? { variable: 'context' }
    if ('value' in context) return byCount(`${context.value}`)
    if (!family.contexts.length) return byCount('')
    const branches = [...family.contexts, ''].map((name): [string, Piece[]] => [
      name || 'other',
      byCount(name),
    ])
    return branching(context.variable, 'select', branches)
  }

  if ([...family.forms.values()].every(({ text }) => !text)) return []
  const pieces = byContext()
  for (const { path } of outer.within.length ? [] : unused) {
    note(
      `${path.at(-1)} is left out: no count selects it in this language.`,
      'Give it a key of its own if it is used.',
    )
  }
  return pieces
}
