import type { Formats } from './bindable.js'
import { languageOf, type Language } from './language-code.js'
import type { LanguageMap } from './language-map.js'
import { lazyGroup, type OrElse } from './lazy-group.js'
import { MEMO } from './memo.js'
import { isGroup, ownValue, type MessageGroup } from './messages.js'
import { plainGroup, plainOnceWarm } from './plain-group.js'
import { report } from './report.js'
import { resolveMessage, type Candidate } from './resolve-message.js'

/** A browser needs a few tables, and a server's visitors bring thousands. A map keeps only its first. */
const MAX_KEPT_TABLES = 16

function keysOf(groups: Candidate[]): string[] {
  return [...new Set(groups.flatMap(({ value }) => Object.keys(value as MessageGroup)))]
}

/**
 * The prototype of every `Intl` with one chain and formats. It looks each key up in the chain's catalogs when
 * it is first read. A kept table is made of plain objects, which makes a call a bare call. Any other
 * lives only as long as its `Intl`, and costs only what is read of it.
 *
 * With `orElse` a table is never kept, so its catalogs may grow in place.
 */
export function tableOf(
  map: LanguageMap,
  chain: string[],
  formats: Formats,
  methods: object,
  orElse?: OrElse,
): object {
  const { tables, languages } = map[MEMO]
  const id = `${chain} ${formats.timeZone} ${formats.region}`
  const known = !orElse && tables.get(id)
  if (known) return known

  const isKept = !orElse && tables.size < MAX_KEPT_TABLES
  const catalogs = [...new Set([...chain, map.default])].map((code) => ({
    language: languages(`${code}`, () => languageOf(code)),
    value: map.messages(code),
  }))
  const wanted = catalogs[0]!.language
  // A regional variant leans on its general language by design.
  const isWanted = ({ locale }: Language): boolean => locale.split('-')[0] === wanted.locale.split('-')[0]

  function lookUp(groups: Candidate[], name: string, path: string): unknown {
    let candidates: Candidate[] = []
    for (const { language, value: group } of groups) {
      const value = ownValue(group as MessageGroup, name)
      if (value != null) candidates.push({ language, value })
    }
    // Where languages disagree on message or group, the one nearest the default has the typed shape.
    const shape = candidates[candidates.length - 1]?.value
    if (shape === undefined) return undefined
    candidates = candidates.filter(({ value }) => isGroup(value) === isGroup(shape))
    const key = path + name
    if (isGroup(shape)) return resolveGroup(candidates, `${key}.`, Array.isArray(shape))

    const message = resolveMessage(map, formats, candidates, key)
    if (!map.errorHandler || isWanted(candidates[0]!.language)) return message
    return (...args: unknown[]) => {
      report(map, 'MISSING_TRANSLATION', { key, language: wanted.code })
      return message(...args)
    }
  }

  function resolveGroup(groups: Candidate[], path: string, isList: boolean): object {
    const read = (name: string): unknown => lookUp(groups, name, path)
    if (!isKept && !isList) {
      return lazyGroup({}, () => keysOf(groups), read, orElse && ((name) => orElse(path + name)))
    }
    // Another language's longer list must not lengthen this one.
    const setsKeys = ({ language }: Candidate, at: number): boolean =>
      !isList || !at || isWanted(language) || language.code === map.default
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
  const table = lazyGroup(members, () => keysOf(catalogs), read, orElse)
  if (isKept) tables.set(id, plainOnceWarm(table))
  return isKept ? tables.get(id)! : table
}
