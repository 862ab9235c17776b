import type { Formats, MessageFunction } from '../catalog/bindable.js'
import type { LanguageMap } from '../catalog/language-map.js'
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
  /** The top level of each catalog of the chain, and then of the default language's. */
  catalogs: Branch[]
  /** The messages that were bound to this visitor, by the group that supplied them and their name. */
  bound: Map<Branch, Map<string, MessageFunction>>
}

/** Equal visitors who come soon after each other are one, so that the groups of their `Intl`s compare as equal. */
export function visitorOf(map: LanguageMap, chain: string[], formats: Formats): Visitor {
  const { visitors, branches } = map[MEMO]
  return visitors(`${chain} ${formats.timeZone} ${formats.region}`, () => {
    const codes = chain.includes(map.default!) ? chain : [...chain, map.default]
    const catalogs = codes.map((code) =>
      branches(code, () => new Branch(languageOf(code), '', map.messages(code), map.messages())),
    )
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
