import type { JsonCatalog } from '../exchange/write-catalogs.js'
import type { Finding, Problem } from '../problem.js'
import { emptyGroup, messagesOf, nodeAt, type Group, type Message } from '../catalogs/tree.js'
import { NotConvertible } from './conversion.js'
import { convertMessage, takesCount, withoutCount, type Job } from './convert-message.js'
import { numberedTagsIn } from './convert-tags.js'
import type { Family } from './families.js'
import { leftOut, review } from './findings.js'
import type { Resource } from './read-resources.js'
import type { Resources } from './resources.js'
import type { Syntax } from './syntax.js'

export interface Converted extends JsonCatalog {
  /** The file that it came from. */
  file: string
  problems: Problem[]
}

type Entry = [key: string, family: Family, owner: Resource]

function insert(root: Group, path: string[], message: Message, source: Group): void {
  let group = root
  path.forEach((key, at) => {
    const node = group.children.get(key)
    const isLast = at === path.length - 1
    if (node && (isLast || node.kind !== 'group')) {
      throw new NotConvertible(`"${path.slice(0, at + 1).join('.')}" would be both a message and a group.`)
    }
    const like = nodeAt(source, path.slice(0, at + 1))
    const next = node ?? (isLast ? message : emptyGroup(like?.kind === 'group' ? like : undefined))
    group.children.set(key, next)
    group = next as Group
  })
}

/** A language's messages, stale ones last, and those that it lacks but may colour through a `$t()`. */
function entriesOf(resources: Resources, language: string, namespace: string): Entry[] {
  const [own, model] = [
    resources.get(language, namespace),
    resources.get(resources.defaultLanguage, namespace),
  ]
  const written = [...(own?.families ?? [])].map(([key, family]): Entry => [key, family, own!])
  const inherited = [...(model?.families.keys() ?? [])].flatMap((key): Entry[] => {
    const [family, owner] = resources.find(language, namespace, key)!
    const refers = owner !== own && [...family.forms.values()].some(({ text }) => text.includes('$t('))
    return refers ? [[key, family, owner]] : []
  })
  const isStale = ([key]: Entry): boolean => !model?.families.has(key)
  return [...written.filter((entry) => !isStale(entry)), ...inherited, ...written.filter(isStale)]
}

/** The messages that a family becomes. `original` is the default language's. */
function messagesFor(family: Family, original: Family | undefined, note: Job['note']): Family[] {
  const hasPlain = family.forms.has('')
  if (family.plainPath && hasPlain) return [{ ...withoutCount(family), path: family.plainPath }, family]
  if (!original || takesCount(original) || !family.plural || !hasPlain) return [family]
  note(
    'Its plural forms are left out: the default language takes no count.',
    'If it should, give it a plural there.',
  )
  return [withoutCount(family)]
}

/** Converts one namespace of one language. */
export function convertCatalog(
  resources: Resources,
  language: string,
  namespace: string,
  syntax: Syntax,
): Converted {
  const [own, model] = [
    resources.get(language, namespace),
    resources.get(resources.defaultLanguage, namespace),
  ]
  const { file } = own ?? model!
  const tree = emptyGroup()
  const name = namespace ? undefined : own?.tree.children.get('$')
  if (name) tree.children.set('$', name)
  const problems = [...(own?.problems ?? [])]

  for (const [key, family, owner] of entriesOf(resources, language, namespace)) {
    const first = [...family.forms.values()][0]!
    const place = { file: first.file ?? owner.file, line: first.line }
    const notes = new Map<string, Finding>()
    const note: Job['note'] = (message, fix, isShared) => {
      if (!isShared || own === model) notes.set(message, review(message, fix))
    }
    if (owner !== own) {
      note(`"${language}" lacks it, so it has this text with its own for each $t().`, 'Translate the rest.')
    }
    const original = model?.families.get(key)
    const passedTags =
      original && own !== model ? new Set(numberedTagsIn(resources.textsOf(original, model!))) : undefined
    for (const part of messagesFor(family, original, note)) {
      try {
        const { icu, sources } = convertMessage({
          resources,
          language,
          key,
          family: part,
          owner,
          note,
          syntax,
          hasPlain: original?.forms.has(''),
          passedTags,
        })
        const description = own === model ? first.description : undefined
        if (!sources.has(language)) notes.clear()
        else insert(tree, part.path, { kind: 'icu', text: icu, description, ...place }, (model ?? owner).tree)
      } catch (error) {
        if (!(error instanceof NotConvertible)) throw error
        notes.clear()
        if (owner === own) notes.set('', leftOut(error.message, 'Write it by hand.'))
        else note(`"${language}" lacks it, and now shows each $t() in it untranslated too.`, 'Translate it.')
      }
    }
    for (const finding of notes.values())
      problems.push({ ...finding, ...place, language, key: family.path.join('.') })
  }
  const withDescriptions = [...messagesOf(tree)].some(([, { description }]) => description)
  return { file, language, namespace, tree, withDescriptions, problems }
}
