import type { Formats } from '../catalog/bindable.js'
import type { LanguageMap } from '../catalog/language-map.js'
import { MEMO } from '../catalog/memo.js'
import { createHeir } from './heir.js'
import { lazyGroup } from './lazy-group.js'
import { defineLazily, plainCopy } from './plain-group.js'
import { Table } from './table.js'
import { visitorOf } from './visitor.js'

/** Names the property through which the members of an `Intl`, such as `$locale`, find its visitor. */
export const VISITOR: unique symbol = /* @__PURE__ */ Symbol()

/** Makes an empty object that inherits a visitor's messages, and behind them `members`. */
export function createLang(map: LanguageMap, chain: string[], formats: Formats, members: object): object {
  const visitor = visitorOf(map, chain, formats)
  const table = new Table(visitor, visitor.catalogs)
  const onMiss = map[MEMO].partial?.(chain, map)
  const messages = Object.create(members)
  messages[VISITOR] = visitor

  // A page calls the same messages for hours, and a step through a Proxy takes longer than a call. So a page gets
  // plain copies of the groups that it reads. A server's request is over before a copy would pay.
  if (typeof window !== 'undefined' && !onMiss) {
    return Object.create(defineLazily(messages, table.names(), (name) => plainCopy(table.find(name))))
  }
  return createHeir(lazyGroup(table, onMiss, messages))
}
