import { MEMO } from '../../catalog/memo.js'
import type { Visitor } from '../visitor.js'
import { heirOf } from './heir-of.js'
import { MapIndex } from './map-index.js'
import { RequestGroup } from './request-group.js'

/**
 * Makes an `Intl` for one of a server's many visitors, with these members. It has the text of any other, costs
 * only what is read of it, and leaves nothing behind. A browser's bundle does without it.
 */
export const requestLang: ((visitor: Visitor, members: object) => object) | undefined = (
  visitor,
  members,
) => {
  const index = (visitor.map[MEMO].index ??= new MapIndex(visitor.map))
  const top = new RequestGroup(visitor, visitor.languages.map(index.sourceOf), index.top)
  return heirOf(new Proxy(members, top), (name) => top.get(members, name))
}
