import { boundedCache, type Cache } from '../bounded-cache.js'
import type { Language } from '../match/language-code.js'
import type { MapIndex } from '../lang/request/map-index.js'
import type { Matcher } from '../match/match-language.js'

/** Names a map's memo, which is no part of its public surface. */
export const MEMO: unique symbol = /* @__PURE__ */ Symbol()

/** What has been worked out for one map. Visitors choose the keys, so each part is bounded. */
export interface Memo {
  match?: Matcher
  /** By code. */
  languages: Cache<Language, string | undefined>
  /** Whether a time zone or a region is valid, and each fault that the console has been told of. */
  checked: Cache<boolean>
  /** See `MessageContext`. */
  share: Cache<unknown>
  /** Made once a server has more visitors than kept tables. */
  index?: MapIndex
  /** By chain and formats. */
  tables: Map<string, object>
  /** Set where catalogs come a piece at a time. It wraps each group, to answer for the keys that are not here. */
  partial?: (group: object, path: string, chain: string[]) => object
}

export function createMemo(): Memo {
  return {
    languages: boundedCache(1000),
    checked: boundedCache(1000),
    share: boundedCache(1000),
    tables: new Map(),
  }
}
