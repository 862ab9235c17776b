import type { MessageContext } from '../catalog/bindable.js'
import type { Language } from '../match/language-code.js'
import { MEMO } from '../catalog/memo.js'
import { report } from '../error/report.js'
import type { Visitor } from './visitor.js'

/**
 * The context of one key for one visitor. It is a class because a kept table's contexts last: V8 would take
 * every later object of the same literal for long-lived, and a server would double its time in collecting them.
 */
export class KeyContext implements MessageContext {
  // Own properties all, since messages copy their context.
  declare locale: string
  declare timeZone: string | undefined
  declare region: string | undefined
  declare share: MessageContext['share']
  declare report: MessageContext['report']

  constructor({ map, formats }: Visitor, { locale, code }: Language, key: string) {
    // Named first: V8 also takes for long-lived a function that is written straight into a property.
    const reportValue = (cause: unknown): void => report(map, 'INVALID_VALUE', { key, language: code, cause })
    this.locale = locale
    this.timeZone = formats.timeZone
    this.region = formats.region
    this.share = map[MEMO].share as MessageContext['share']
    this.report = reportValue
  }
}
