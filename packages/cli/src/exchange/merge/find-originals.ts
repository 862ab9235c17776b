import type { ReviewedLanguage } from '../../check/review-languages.js'
import type { Entry } from '../formats/format.js'
import { asIcu, keysOf, originalsOf, type Original } from '../originals.js'

/** Makes a function that finds the messages which an entry translates, in a file of this namespace. */
export function originalFinder(base: ReviewedLanguage): (entry: Entry, namespace: string) => Original[] {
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

  return ({ path, source }, namespace) => {
    // With no key, gettext's msgid is either the key or the source text.
    const keys = keysOf({ namespace, path: path ?? [source ?? ''] })
    const inFile = byId.get(JSON.stringify(keys)) ?? byId.get(keys.join('.'))
    // An exported id is whole, wherever its file was put.
    const found = inFile ?? (source === undefined ? undefined : byId.get(path?.[0] ?? source))
    if (found) return [found]
    const alike = path || !source ? [] : (bySource.get(source) ?? [])
    return base.catalogs.has(namespace) && namespace
      ? alike.filter((one) => one.namespace === namespace)
      : alike
  }
}
