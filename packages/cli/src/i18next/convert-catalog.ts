import { isReservedKey, toLocale } from '@intl-state/core/internal/build'
import type { Problem } from '../problem.js'
import { compileMessage, isInvalid } from '../review/compile-message.js'
import { emptyGroup, nodeAt, type Group } from '../tree.js'
import { NotConvertible, type Conversion } from './conversion.js'
import { convertFamily } from './convert-family.js'
import type { Family } from './families.js'
import { printPieces } from './print-pieces.js'
import type { Resource } from './read-resources.js'

const MAX_REFERENCES = 1000

/** Finds what a `$t()` names, in this language or one behind it. */
export type Lookup = (namespace: string, key: string) => [Family, Resource] | undefined

function insert(root: Group, path: string[], text: string, source: Group): void {
  let group = root
  path.forEach((key, at) => {
    const node = group.children.get(key)
    const isLast = at === path.length - 1
    if (node && (isLast || node.kind !== 'group')) {
      throw new NotConvertible(`"${path.slice(0, at + 1).join('.')}" would be both a message and a group.`)
    }
    const like = nodeAt(source, path.slice(0, at + 1))
    const next =
      node ?? (isLast ? { kind: 'icu', text } : emptyGroup(like?.kind === 'group' ? like : undefined))
    group.children.set(key, next)
    group = next as Group
  })
}

function toIcu(family: Family, resource: Resource, lookup: Lookup, note: Conversion['note']): string {
  const { language, namespace } = resource
  const locale = `${toLocale(language)}`
  if (!namespace && family.path.join() === '$') return family.forms.get('')!.text
  if (family.path.some((key, at) => isReservedKey(key, !at && !namespace)))
    throw new NotConvertible('The key is reserved.')
  let references = 0

  const refer: Conversion['refer'] = (written, conversion) => {
    if (++references > MAX_REFERENCES)
      throw new NotConvertible(`It has over ${MAX_REFERENCES} $t() references.`)
    const [, named = conversion.namespace, key] = /^(?:([^:]*):)?(.*)$/s.exec(written)!
    const [target, owner] = lookup(named, conversion.bindings.has('ordinal') ? `${key}_ordinal` : key!) ?? []
    if (!target || !owner) throw new NotConvertible(`$t(${written}) names no message.`)
    if (toLocale(owner.language).language !== toLocale(language).language) {
      if (target.plural)
        throw new NotConvertible(`$t(${written}) is a plural that only "${owner.language}" has.`)
      note(
        `$t(${written}) is not translated, so it has the text of "${owner.language}".`,
        'Translate that part.',
      )
    }
    return convertFamily(target, conversion)
  }

  const pieces = convertFamily(family, { locale, namespace, bindings: new Map(), refer, within: [], note })
  const icu = printPieces(pieces, 'message')
  const compiled = compileMessage(icu, locale)
  if (isInvalid(compiled)) throw new NotConvertible(`The result is not valid ICU: ${compiled.invalid}.`)
  return icu
}

/** Converts one file. `model` is the default language's, whose keys take precedence over stale ones. */
export function convertCatalog(
  resource: Resource,
  model: Resource | undefined,
  lookup: Lookup,
): [Group, Problem[]] {
  const { file, language, families } = resource
  const tree = emptyGroup()
  const isStale = (id: string): number => Number(!model?.families.has(id))
  const ordered = [...families].sort(([a], [b]) => isStale(a) - isStale(b))

  const problems = ordered.flatMap(([, family]): Problem[] => {
    const { line } = [...family.forms.values()][0]!
    const place = { severity: 'warning', file, line, language, key: family.path.join('.') } as const
    const notes = new Map<string, string>()
    try {
      const icu = toIcu(family, resource, lookup, (message, fix) => notes.set(message, fix))
      insert(tree, family.path, icu, resource.tree)
      return [...notes].map(([message, fix]) => ({ ...place, code: 'REVIEW', message, fix }))
    } catch (error) {
      if (!(error instanceof NotConvertible)) throw error
      return [
        { ...place, code: 'NOT_CONVERTED', message: `Left out. ${error.message}`, fix: 'Write it by hand.' },
      ]
    }
  })
  return [tree, [...resource.problems, ...problems]]
}
