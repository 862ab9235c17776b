import type { Formats, MessageFunction } from '../catalog/bindable.js'
import { GAPS, type LanguageMap } from '../catalog/language-map.js'
import { MEMO } from '../catalog/memo.js'
import { languageOf, type Language } from '../match/language-code.js'
import { Branch } from './branch.js'

/** The person whom an `Intl` translates for. */
export interface Visitor {
  map: LanguageMap
  chain: readonly string[]
  formats: Formats
  /** The first language of the chain, or the default language if the chain is empty. */
  language: Language
  /** The top level of each catalog of the chain and of the default language. The chain's gaps follow the default. */
  catalogs: Branch[]
  /** The messages that were bound to this visitor, by the group that supplied them and their name. */
  bound: Map<Branch, Map<string, MessageFunction>>
}

function topBranches(map: LanguageMap, code: string | undefined): [own: Branch, gaps: Branch | undefined] {
  const gaps = map[GAPS](code)
  return [
    new Branch(languageOf(code), '', map.messages(code), map.messages()),
    // The gaps are the default language's text, and are looked up as its catalog would be.
    gaps && new Branch(languageOf(map.default), '', gaps, gaps),
  ]
}

/** Two equal `Intl`s that are made one after the other get the same visitor, so their groups compare as equal. */
export function visitorOf(map: LanguageMap, chain: string[], formats: Formats): Visitor {
  const { latestVisitor, branches } = map[MEMO]
  return latestVisitor(`${chain} ${formats.timeZone} ${formats.region}`, () => {
    const codes: (string | undefined)[] = chain.includes(map.default!) ? chain : [...chain, map.default]
    const tops = codes.map((code) => branches(code, () => topBranches(map, code)))
    const catalogs = tops.map(([own]) => own)
    catalogs.splice(codes.indexOf(map.default) + 1, 0, ...tops.flatMap(([, gaps]) => gaps ?? []))
    return {
      map,
      chain: Object.freeze(chain),
      formats,
      language: catalogs[0]!.language,
      catalogs,
      bound: new Map(),
    }
  })
}
