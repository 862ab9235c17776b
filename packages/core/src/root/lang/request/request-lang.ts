import { MEMO } from '../../catalog/memo.js'
import type { Visitor } from '../visitor.js'
import { createHeir } from './heir.js'
import { TOP } from './key-index.js'
import { MapIndex } from './map-index.js'
import { RequestGroup } from './request-group.js'

/**
 * Makes an `Intl` with these members for one of a server's many visitors. It costs only what is read of it, and
 * leaves nothing behind.
 */
export function requestLang(visitor: Visitor, members: object): object {
  const memo = visitor.map[MEMO]
  if (!memo.index) {
    memo.index = new MapIndex(visitor.map)
    // Code that meets plain tables of many shapes between these runs slower with both.
    memo.tables.clear()
  }
  const { index } = memo
  const top = new RequestGroup(
    visitor,
    visitor.languages.map((language) => index.indexed(language)),
    index.keys,
    TOP,
  )
  return createHeir(members, top)
}
