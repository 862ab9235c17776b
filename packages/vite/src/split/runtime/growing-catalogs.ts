import type { chunkNames } from './chunk-names.js'
import { grow, type Growing } from './grow.js'
import { shortKey, type Page, type Piece, type Runs } from './split.js'

export interface GrowingCatalogs {
  add(code: string, piece: Piece): void
  /** Whether every key that starts as this one does is here. */
  hasAllLike(path: string): boolean
}

/** Short keys are not enumerable, so nothing that lists a catalog or `lang` shows them. */
function addShort(catalog: Growing, runs: Runs): void {
  for (const [first, messages] of Object.entries(runs)) {
    messages.forEach((value, at) =>
      Object.defineProperty(catalog, shortKey(Number(first) + at), { value, configurable: true }),
    )
  }
}

/** Grows each language's catalog in place. A build in which no chunk has `Names` does without `joinNames`. */
export function growingCatalogs(
  catalogs: Record<string, Growing>,
  page: Page,
  joinNames?: typeof chunkNames,
): GrowingCatalogs {
  const defaults = Object.values(catalogs)[0]!
  const wholePrefixes: string[] = []
  const addUnnamed = joinNames?.(page, defaults)

  return {
    add(code, [messages, short = {}, gaps = {}, shortGaps = {}, prefixes = [], unnamed]) {
      const catalog = catalogs[code]!
      grow(catalog, defaults, messages)
      grow(defaults, defaults, gaps)
      addShort(catalog, short)
      addShort(defaults, shortGaps)
      wholePrefixes.push(...prefixes)
      if (unnamed) addUnnamed!(catalog, unnamed)
    },
    hasAllLike: (path) => wholePrefixes.some((prefix) => path.startsWith(prefix)),
  }
}
