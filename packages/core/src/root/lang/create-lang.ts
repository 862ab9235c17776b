import type { Formats } from '../catalog/bindable.js'
import type { LanguageMap } from '../catalog/language-map.js'
import { MEMO } from '../catalog/memo.js'
import { languageOf } from '../match/language-code.js'
import { Branch } from './branch.js'
import { createHeir } from './heir.js'
import { lazyGroup } from './lazy-group.js'
import { defineLazily, plainCopy } from './plain-group.js'
import { Table } from './table.js'

/** Names the property through which the members of an `Intl`, such as `$locale`, find its visitor. */
export const VISITOR: unique symbol = /* @__PURE__ */ Symbol()

function topTable(map: LanguageMap, chain: string[], formats: Formats): Table {
  const codes = chain.includes(map.default!) ? chain : [...chain, map.default]
  const branches = codes.map((code) =>
    map[MEMO].branches(code, () => new Branch(languageOf(code), '', map.messages(code), map.messages())),
  )
  return new Table({ map, chain: Object.freeze(chain), formats, language: branches[0]!.language }, branches)
}

/** Makes an empty object that inherits a visitor's messages, and behind them `members`. */
export function createLang(map: LanguageMap, chain: string[], formats: Formats, members: object): object {
  const { tables, partial } = map[MEMO]
  const onMiss = partial?.(chain, map)
  const create = (): Table => topTable(map, chain, formats)
  // Equal visitors share their message functions, so that their groups compare as equal. A table of partial
  // catalogs is not shared, since it may remember a fallback for a message that has arrived since.
  const table = onMiss ? create() : tables(`${chain} ${formats.timeZone} ${formats.region}`, create)
  const messages = Object.create(members)
  messages[VISITOR] = table.visitor

  // A page calls the same messages for hours, and a step through a Proxy takes longer than a call. So a page gets
  // plain copies of the groups that it reads. A server's request is over before a copy would pay.
  if (typeof window !== 'undefined' && !onMiss) {
    return Object.create(defineLazily(messages, table.names(), (name) => plainCopy(table.find(name))))
  }
  return createHeir(lazyGroup(table, onMiss, messages))
}
