import type { Formats, MessageFunction } from '../catalog/bindable.js'
import { candidateAt, listCandidates, type Candidate } from './candidate.js'
import { heirOf } from './heir-of.js'
import { languageOf, type Language } from '../match/language-code.js'
import type { LanguageMap } from '../catalog/language-map.js'
import { lazyGroup } from './lazy-group.js'
import { MEMO } from '../catalog/memo.js'
import { isGroup, type MessageGroup } from '../catalog/messages.js'
import { plainGroup, plainOnceWarm } from './plain-group.js'
import { report } from '../error/report.js'
import { resolveMessage } from './resolve-message.js'

/** A browser needs a few tables, and a server's visitors bring thousands. A map keeps only its first. */
const MAX_KEPT_TABLES = 16

function keysOf(groups: Candidate[]): string[] {
  return [...new Set(groups.flatMap(({ value }) => Object.keys(value as MessageGroup)))]
}

/**
 * An empty object whose prototype is the table of a chain and formats. A table looks each key up in the chain's
 * catalogs when it is first read. A kept table is made of plain objects, which makes a call a bare call. Any other
 * lives only as long as its `Intl`, and costs only what is read of it.
 *
 * A `partial` map keeps no table, so its catalogs may grow in place.
 */
export function withTable(map: LanguageMap, chain: string[], formats: Formats, methods: object): object {
  const { tables, languages, partial } = map[MEMO]
  const id = `${chain} ${formats.timeZone} ${formats.region}`
  const known = tables.get(id)
  if (known) return Object.create(known)

  const isKept = !partial && tables.size < MAX_KEPT_TABLES
  let catalogs!: Candidate
  for (const code of [...new Set([...chain, map.default])].reverse()) {
    const language = languages(`${code}`, () => languageOf(code))
    catalogs = { language, value: map.messages(code), next: catalogs }
  }
  const wanted = catalogs.language
  // A regional variant leans on its general language by design.
  const isWanted = ({ locale }: Language): boolean => locale.split('-')[0] === wanted.locale.split('-')[0]
  const wrap = (group: object, path: string): object => partial?.(group, path, chain) ?? group

  function lookUp(group: Candidate, name: string, path: string): unknown {
    const candidate = candidateAt(group, name)
    if (!candidate) return undefined
    const key = path + name
    if (isGroup(candidate.value)) return resolveGroup(candidate, `${key}.`)
    const message = resolveMessage(map, formats, candidate, key)
    return map.errorHandler && !isWanted(candidate.language) ? reportingGap(message, key) : message
  }

  function reportingGap(message: MessageFunction, key: string): MessageFunction {
    return (...args) => {
      report(map, 'MISSING_TRANSLATION', { key, language: wanted.code })
      return message(...args)
    }
  }

  function resolveGroup(group: Candidate, path: string): object {
    const read = (name: string): unknown => lookUp(group, name, path)
    const groups = listCandidates(group)
    const isList = Array.isArray(groups[groups.length - 1]!.value)
    if (!isKept && !isList)
      return wrap(
        lazyGroup({}, () => keysOf(groups), read),
        path,
      )
    // A loader stops at a complete language, which then stands for the default.
    const model = groups.find(({ language }) => language.code === map.default) ?? groups[groups.length - 1]
    // Another language's longer list must not lengthen this one.
    const setsKeys = (candidate: Candidate, at: number): boolean =>
      !isList || !at || isWanted(candidate.language) || candidate === model
    const isBranch = (name: string): boolean =>
      groups.some(({ value }) => isGroup((value as MessageGroup)[name]))
    return plainGroup(isList ? [] : {}, keysOf(groups.filter(setsKeys)), read, isBranch)
  }

  const members = Object.assign(Object.create(methods), {
    $languageMap: map,
    $preferences: Object.freeze(chain),
    $locale: wanted.locale,
    $dir: wanted.dir,
    $timeZone: formats.timeZone,
    $region: formats.region,
  })
  const read = (name: string): unknown => lookUp(catalogs, name, '')
  const table = wrap(
    lazyGroup(members, () => keysOf(listCandidates(catalogs)), read),
    '',
  )
  if (!isKept) return heirOf(table)
  tables.set(id, plainOnceWarm(table))
  return Object.create(tables.get(id)!)
}
