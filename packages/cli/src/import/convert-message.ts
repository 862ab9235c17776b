import { toLocale } from '@intl-state/core/internal/build'
import { compileMessage, isInvalid } from '../check/compile-message.js'
import { NotConvertible, type Conversion, type Piece } from './conversion.js'
import { convertFamily } from './convert-family.js'
import { COUNT, type Family } from './families.js'
import { printPieces } from './print-pieces.js'
import type { Resource } from './read-resources.js'
import { isSameLanguage, type Resources } from './resources.js'

const MAX_REFERENCES = 1000

/** One message to write in one language. */
export interface Job extends Pick<Conversion, 'note' | 'syntax' | 'passedTags' | 'hasPlain'> {
  resources: Resources
  language: string
  key: string
  family: Family
  /** Where the family is written, which may be a language behind this one. */
  owner: Resource
}

/** A family as a call with no count sees it. */
export function withoutCount(family: Family): Family {
  const forms = new Map(
    [...family.forms].filter(([suffix]) => !suffix || family.contexts.includes(suffix.slice(1))),
  )
  return {
    ...family,
    forms,
    plural: undefined,
    contexts: family.contexts.filter((name) => forms.has(`_${name}`)),
  }
}

export function takesCount({ plural, forms }: Family): boolean {
  return !!plural || [...forms.values()].some(({ text }) => COUNT.test(text))
}

/** The default language's text gives a message its type, so it must accept what any translation chooses by. */
function acceptChoices(pieces: Piece[], { resources, key, family, owner }: Job): Piece[] {
  const translations = resources.translationsOf(owner.namespace, key)
  let accepting = pieces
  if (
    !takesCount(family) &&
    !family.plainPath &&
    translations.some(({ plural, forms }) => plural && !forms.has(''))
  ) {
    accepting = [{ icu: `{count, plural, other {${printPieces(accepting, 'plural')}}}` }]
  }
  if (!family.contexts.length && translations.some(({ contexts }) => contexts.length)) {
    accepting = [{ icu: `{context, select, other {${printPieces(accepting, 'select')}}}` }]
  }
  return accepting
}

/** Converts a message, with the text of each `$t()` in its place. `sources` are the languages that gave text. */
export function convertMessage(job: Job): { icu: string; sources: Set<string> } {
  const { resources, language, family, owner, note, syntax } = job
  const locale = `${toLocale(language)}`
  const sources = new Set([owner.language])
  const rulesOf = (source: Resource): string | undefined =>
    isSameLanguage(source.language, language) ? undefined : `${toLocale(source.language)}`
  let references = 0

  const refer: Conversion['refer'] = (written, conversion) => {
    if (++references > MAX_REFERENCES)
      throw new NotConvertible(`It has over ${MAX_REFERENCES} $t() references.`)
    const [, namespace = conversion.namespace, key] = /^(?:([^:]*):)?(.*)$/s.exec(written)!
    const [target, source] =
      resources.find(language, namespace, conversion.bindings.has('ordinal') ? `${key}_ordinal` : key!) ?? []
    if (!target || !source) {
      // The default language has no text to fall back to, so the rest of its message is worth keeping.
      const hasText = [...family.forms.values()].some(({ text }) => text.trim() !== `$t(${written})`)
      if (owner.language !== resources.defaultLanguage || !hasText)
        throw new NotConvertible(`$t(${written}) names no message.`)
      note(`$t(${written}) names no message, so its key shows, as in i18next.`, 'Write the text there.')
      return [key!]
    }
    sources.add(source.language)
    if (rulesOf(source)) {
      note(
        `$t(${written}) is not translated, so it has the text of "${source.language}".`,
        'Translate that part.',
      )
    }
    const isPlain = target.forms.has('') && !conversion.bindings.has('count') && !takesCount(family)
    return convertFamily(isPlain ? withoutCount(target) : target, {
      ...conversion,
      foreignRules: rulesOf(source),
    })
  }

  const pieces = convertFamily(family, {
    locale,
    foreignRules: rulesOf(owner),
    namespace: owner.namespace,
    syntax,
    passedTags: job.passedTags,
    hasPlain: job.hasPlain,
    bindings: new Map(),
    refer,
    within: [],
    note,
  })
  const isDefault = language === resources.defaultLanguage
  const icu = printPieces(isDefault ? acceptChoices(pieces, job) : pieces, 'message')
  const compiled = compileMessage(icu, locale)
  if (isInvalid(compiled)) throw new NotConvertible(`The result is not valid ICU: ${compiled.invalid}.`)
  return { icu, sources }
}
