import type { ReviewedLanguage } from '../../check/review-languages.js'
import { asIcu, keysOf, originalsOf, type Original } from '../originals.js'
import type { Returned } from './place-entries.js'

/** Makes a function that finds the messages which an entry translates. */
export function originalFinder(base: ReviewedLanguage): (entry: Returned) => Original[] {
  const byId = new Map<string, Original>()
  const bySource = new Map<string, Original[]>()
  for (const original of originalsOf(base)) {
    byId.set(original.id, original).set(JSON.stringify(keysOf(original)), original)
    const source = asIcu(original.message)
    if (!bySource.has(source)) bySource.set(source, [])
    bySource.get(source)!.push(original)
  }
  const name = base.catalogs.get('')?.tree.children.get('$')
  const message = name && name.kind !== 'group' ? name : { kind: 'text' as const, text: base.name }
  byId.set('["$"]', { id: '$', namespace: '', path: ['$'], message })

  function findByKey(path: string[], entry: Returned): Original | undefined {
    const { namespace, source, isInNamespace, isFromExport } = entry
    const keys = keysOf({ namespace, path })
    const inFile = byId.get(JSON.stringify(keys)) ?? byId.get(keys.join('.'))
    // An exported id is whole, wherever its file was put.
    const whole = source === undefined && !entry.cell ? undefined : byId.get(path[0]!)
    const candidates = isFromExport ? [whole, inFile] : [inFile, whole]
    const sameSource = candidates.find((original) => original && asIcu(original.message) === source)
    if (isInNamespace) return inFile ?? (whole?.namespace === namespace ? whole : undefined)
    return sameSource ?? candidates.find(Boolean)
  }

  return (entry) => {
    const { path, source = '', namespace, references = [] } = entry
    if (path) return [findByKey(path, entry) ?? []].flat()
    const isNarrowed = entry.isInNamespace || (!!namespace && base.catalogs.has(namespace))
    const alike = (bySource.get(source) ?? []).filter((one) => !isNarrowed || one.namespace === namespace)
    const referenced = [...new Set(references.flatMap((key) => findByKey([key], entry) ?? []))]
    // A reference may be the name of a file that happens to be a key, so those with the same source come first.
    const certain = referenced.filter((original) => alike.includes(original))
    // With no key, gettext's msgid is either the key or the source text.
    const named = [findByKey([source], entry) ?? []].flat()
    return [certain, named, referenced, source ? alike : []].find(({ length }) => length) ?? []
  }
}
