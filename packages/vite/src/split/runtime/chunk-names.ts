import { groupIn, type Growing } from './grow.js'
import type { Names, Page, Unnamed } from './split.js'

/** Gives a piece's unnamed messages to a catalog, each as soon as its chunk has named it. */
export type AddUnnamed = (catalog: Growing, unnamed: Unnamed) => void

/** Joins the names that chunks give to the messages that pieces bring, in whichever order they come. */
export function chunkNames(page: Page, defaults: Growing): AddUnnamed {
  const held: [catalog: Growing, unnamed: Unnamed][] = []

  function place([catalog, unnamed]: (typeof held)[number], [chunk, names]: Names): void {
    unnamed[chunk]?.forEach((message, at) => {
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

  return (catalog, unnamed) => {
    held.push([catalog, unnamed])
    for (const names of page) place([catalog, unnamed], names)
  }
}
