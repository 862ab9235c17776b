import { boundedCache, type Cache } from '../bounded-cache.js'
import type { Branch } from '../lang/branch.js'
import type { Visitor } from '../lang/visitor.js'
import type { Matcher } from '../match/match-language.js'
import type { LanguageMap } from './language-map.js'

/** Names a map's memo, which is no part of its public surface. */
export const MEMO: unique symbol = /* @__PURE__ */ Symbol()

/**
 * Hears that an app wants a key which no catalog has. A listing of the group `cart` asks for `cart.*`. For a read,
 * it may give a stand-in for the message. For a question such as `key in lang`, it tells whether the key may yet come.
 */
export type OnMiss = (key: string, use: 'read' | 'ask') => unknown

/** What has been worked out for one map. Visitors choose the keys of the caches, so each cache is bounded. */
export interface Memo {
  match?: Matcher
  /** Whether a time zone or a region is valid, and each fault that the console has been told of. */
  checked: Cache<boolean>
  /** See `MessageContext`. */
  share: Cache<unknown>
  /** The top level of each language's catalog, and of the gaps that came with it, by code. */
  branches: Cache<[own: Branch, gaps: Branch | undefined], string | undefined>
  /** By chain and formats. Keeping more visitors than the latest would add a quarter to a server's time. */
  latestVisitor: Cache<Visitor>
  /**
   * The one hook for a loader whose catalogs are not all here, as in a split build. Each new `Intl` calls it. If it
   * gives an `OnMiss`, that `Intl` also sees the keys that its catalogs gain in place.
   */
  partial?: (chain: readonly string[], map: LanguageMap) => OnMiss | undefined
}

/** A memo for a new map. A map that differs from `earlier` only in its catalogs keeps what does not depend on them. */
export function createMemo(earlier?: Memo): Memo {
  return {
    checked: boundedCache(1000),
    share: boundedCache(1000),
    ...earlier,
    branches: boundedCache(1000),
    latestVisitor: boundedCache(1),
  }
}
