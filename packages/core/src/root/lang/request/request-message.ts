import {
  BIND,
  type Bindable,
  type MessageContext,
  type MessageFunction,
  type Render,
} from '../../catalog/bindable.js'
import { catalogsOf } from '../candidate.js'
import { KeyContext } from '../key-context.js'
import { MEMO } from '../../catalog/memo.js'
import type { Language } from '../../match/language-code.js'
import { fallBack } from '../resolve-message.js'
import type { Visitor } from '../visitor.js'
import type { Key, KeyIndex } from './key-index.js'

/** One message for one request. It is its own context, and spells out its key only when something goes wrong. */
export class RequestMessage implements MessageContext {
  // Only declared, as in `RequestGroup`.
  declare private readonly visitor: Visitor
  declare private readonly language: Language
  declare private readonly keys: KeyIndex
  declare private readonly key: Key

  constructor(visitor: Visitor, language: Language, keys: KeyIndex, key: Key) {
    this.visitor = visitor
    this.language = language
    this.keys = keys
    this.key = key
  }

  get locale(): string {
    return this.language.locale
  }

  get timeZone(): string | undefined {
    return this.visitor.formats.timeZone
  }

  get region(): string | undefined {
    return this.visitor.formats.region
  }

  get share(): MessageContext['share'] {
    return this.visitor.map[MEMO].share as MessageContext['share']
  }

  report(cause: unknown): void {
    this.keyContext().report!(cause)
  }

  fromPattern(render: Render): MessageFunction {
    return (...args) => {
      try {
        return render(args[0] as never, this)
      } catch (cause) {
        return this.fallBack(cause)(...args)
      }
    }
  }

  fromFunction(given: Bindable): MessageFunction {
    const message = given[BIND]?.(this.keyContext()) ?? given
    return (...args) => {
      try {
        return message(...args)
      } catch (cause) {
        return this.fallBack(cause)(...args)
      }
    }
  }

  private keyContext(): KeyContext {
    return new KeyContext(this.visitor, this.language, this.keys.pathOf(this.key))
  }

  private fallBack(cause: unknown): MessageFunction {
    const { map, languages } = this.visitor
    const candidates = this.keys.candidatesOf(this.key, catalogsOf(map, languages))
    return fallBack(this.visitor, candidates, this.keys.pathOf(this.key), cause)
  }
}
