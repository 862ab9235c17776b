import type { Formats } from '../catalog/bindable.js'
import { candidatesAt, catalogsOf } from './candidate.js'
import { languageOf } from '../match/language-code.js'
import type { LanguageMap } from '../catalog/language-map.js'
import { lazyGroup } from './lazy-group.js'
import { MEMO } from '../catalog/memo.js'
import { plainOnceWarm } from './plain-group.js'
import { requestLang } from './request/index.js'
import { resolveKey } from './resolve-key.js'
import type { Visitor } from './visitor.js'

/** A browser needs a few tables, and a server's visitors bring thousands. A map keeps only its first. */
const MAX_KEPT_TABLES = 16

/**
 * An empty object whose prototype is the table of a chain and formats. A table looks each key up in the chain's
 * catalogs when it is first read. A kept table is made of plain objects, which makes a call a bare call. Any other
 * lives only as long as its `Intl`, and costs only what is read of it.
 *
 * A `partial` map keeps no table, so its catalogs may grow in place.
 */
export function withTable(map: LanguageMap, chain: string[], formats: Formats, methods: object): object {
  const { tables, languages, partial, index } = map[MEMO]
  const id = `${chain} ${formats.timeZone} ${formats.region}`
  const known = !index && tables.get(id)
  if (known) return Object.create(known)

  const codes = chain.includes(map.default!) ? chain : [...chain, map.default]
  const visitor: Visitor = { map, formats, languages: codes.map((code) => languages(code, languageOf)) }
  const { locale, dir } = visitor.languages[0]!
  const members = Object.assign(Object.create(methods), {
    $languageMap: map,
    $preferences: Object.freeze(chain),
    $locale: locale,
    $dir: dir,
    $timeZone: formats.timeZone,
    $region: formats.region,
  })
  const isFull = index || tables.size >= MAX_KEPT_TABLES
  if (requestLang && isFull) return requestLang(visitor, members)

  const catalogs = catalogsOf(map, visitor.languages)
  const table = lazyGroup(members, catalogs, (name) =>
    resolveKey(visitor, candidatesAt(catalogs, name), name),
  )
  if (isFull || partial) {
    visitor.wrap = (group, path) => partial?.(group, path, chain) ?? group
    return Object.create(visitor.wrap(table, ''))
  }
  tables.set(id, plainOnceWarm(table))
  return Object.create(tables.get(id)!)
}
