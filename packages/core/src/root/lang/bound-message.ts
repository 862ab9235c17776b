import { BIND, type Bindable, type MessageContext, type MessageFunction } from '../catalog/bindable.js'
import { MEMO } from '../catalog/memo.js'
import { createError } from '../error/create-error.js'
import type { IntlError } from '../error/intl-error.js'
import { report } from '../error/report.js'
import type { Language } from '../match/language-code.js'
import type { Branch } from './branch.js'
import type { Visitor } from './visitor.js'

/** Whether this is the visitor's first language. For a visitor in `fr-CA`, `fr` counts as that language too. */
export function isVisitorsLanguage({ language: first }: Visitor, language: Language): boolean {
  return language === first || language.locale.split('-')[0] === first.locale.split('-')[0]
}

function contextOf({ map, formats }: Visitor, { language, prefix }: Branch, name: string): MessageContext {
  return {
    locale: language.locale,
    timeZone: formats.timeZone,
    region: formats.region,
    share: map[MEMO].share as MessageContext['share'],
    report: (cause) => report(map, 'INVALID_VALUE', { key: prefix + name, language: language.code, cause }),
  }
}

/** The message of the first branch. If it throws, the next branch that has the message gives the text. */
function withFallback(visitor: Visitor, branches: Branch[], name: string): MessageFunction {
  const branch = branches[0]!
  const found = branch.find(name) as Bindable
  const message = found[BIND]?.(contextOf(visitor, branch, name)) ?? found

  return (...args) => {
    try {
      return message(...args)
    } catch (cause) {
      const details = { key: branch.prefix + name, language: branch.language.code, cause }
      const others = branches.slice(1).filter((other) => typeof other.find(name) === 'function')
      if (!others.length) {
        throw (cause as IntlError)?.code === 'MISSING_ARGUMENT'
          ? createError('MISSING_ARGUMENT', details)
          : cause
      }
      report(visitor.map, 'MESSAGE_FAILED', details)
      return withFallback(visitor, others, name)(...args)
    }
  }
}

/**
 * Binds the first branch's message to the visitor's formats. If that branch is not in the visitor's language, each
 * call also tells the error handler that a translation is missing.
 */
function bind(visitor: Visitor, branches: Branch[], name: string): MessageFunction {
  const { map } = visitor
  const { language, prefix } = branches[0]!
  const message = withFallback(visitor, branches, name)
  if (!map.errorHandler || isVisitorsLanguage(visitor, language)) return message
  return (...args) => {
    report(map, 'MISSING_TRANSLATION', { key: prefix + name, language: visitor.language.code })
    return message(...args)
  }
}

/** The first branch's message as this visitor calls it. It is the same function each time. */
export function boundMessage(visitor: Visitor, branches: Branch[], name: string): MessageFunction {
  let messages = visitor.bound.get(branches[0]!)
  if (!messages) visitor.bound.set(branches[0]!, (messages = new Map()))
  let message = messages.get(name)
  if (!message) messages.set(name, (message = bind(visitor, branches, name)))
  return message
}
