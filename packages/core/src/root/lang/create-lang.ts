import type { Formats } from '../catalog/bindable.js'
import type { LanguageMap } from '../catalog/language-map.js'
import { MEMO } from '../catalog/memo.js'
import { createHeir } from './heir.js'
import { lazyGroup } from './lazy-group.js'
import { plainOnceWarm } from './plain-once-warm.js'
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
  const copies = typeof window !== 'undefined' && !onMiss
  const top = lazyGroup(table, onMiss, copies, messages)
  return copies ? Object.create(plainOnceWarm(top, table)) : createHeir(top)
}
