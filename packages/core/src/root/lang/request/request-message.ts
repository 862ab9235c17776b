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
import type { GroupIndex } from './group-index.js'

/** One message for one request. It is its own context, and finds out its key only when something goes wrong. */
export class RequestMessage implements MessageContext {
  readonly #visitor: Visitor
  readonly #language: Language
  readonly #index: GroupIndex
  readonly #place: number

  constructor(visitor: Visitor, language: Language, index: GroupIndex, place: number) {
    this.#visitor = visitor
    this.#language = language
    this.#index = index
    this.#place = place
  }

  get locale(): string {
    return this.#language.locale
  }

  get timeZone(): string | undefined {
    return this.#visitor.formats.timeZone
  }

  get region(): string | undefined {
    return this.#visitor.formats.region
  }

  get share(): MessageContext['share'] {
    return this.#visitor.map[MEMO].share as MessageContext['share']
  }

  report(cause: unknown): void {
    this.#keyContext().report!(cause)
  }

  fromPattern(render: Render): MessageFunction {
    return (...args) => {
      try {
        return render(args[0] as never, this)
      } catch (cause) {
        return this.#fallBack(cause)(...args)
      }
    }
  }

  fromFunction(given: Bindable): MessageFunction {
    const message = given[BIND]?.(this.#keyContext()) ?? given
    return (...args) => {
      try {
        return message(...args)
      } catch (cause) {
        return this.#fallBack(cause)(...args)
      }
    }
  }

  #keyContext(): KeyContext {
    return new KeyContext(this.#visitor, this.#language, this.#index.keyAt(this.#place))
  }

  #fallBack(cause: unknown): MessageFunction {
    const { map, languages } = this.#visitor
    const candidates = this.#index.candidatesIn(catalogsOf(map, languages), this.#place)
    return fallBack(this.#visitor, candidates, this.#index.keyAt(this.#place), cause)
  }
}
