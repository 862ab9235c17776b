import { groupIn, grow, type Growing } from './grow.js'
import type { Names, Page, Piece } from './split.js'

export interface GrowingCatalogs {
  add(code: string, piece: Piece): void
  /** Whether every key that starts as this one does is here. */
  hasAllLike(path: string): boolean
}

/** Grows each language's catalog in place, from pieces and from the names that chunks give, in either order. */
export function growingCatalogs(catalogs: Record<string, Growing>, page: Page): GrowingCatalogs {
  const defaults = Object.values(catalogs)[0]!
  const wholePrefixes: string[] = []
  const held: [catalog: Growing, unnamed: Piece[3]][] = []

  function place([catalog, unnamed]: (typeof held)[number], [chunk, names]: Names): void {
    unnamed?.[chunk]?.forEach((message, at) => {
      const name = names[at]!
      const path = typeof name === 'string' ? name.split('.') : [...name]
      const key = path.pop()!
      // As in `grow`, the default's catalog gets the groups too.
      path.reduce(groupIn, defaults)
      path.reduce(groupIn, catalog)[key] = message
    })
  }

  page.push = (names: Names) => {
    for (const messages of held) place(messages, names)
    return Array.prototype.push.call(page, names)
  }

  return {
    add(code, [messages, gaps = {}, prefixes = [], unnamed]) {
      const catalog = catalogs[code]!
      grow(catalog, defaults, messages)
      grow(defaults, defaults, gaps)
      wholePrefixes.push(...prefixes)
      held.push([catalog, unnamed])
      for (const names of page) place([catalog, unnamed], names)
    },
    hasAllLike: (path) => wholePrefixes.some((prefix) => path.startsWith(prefix)),
  }
}
