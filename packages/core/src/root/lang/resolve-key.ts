import type { MessageFunction } from '../catalog/bindable.js'
import { candidatesAt, keysOf, modelOf, type Candidate } from './candidate.js'
import type { Language } from '../match/language-code.js'
import { lazyGroup } from './lazy-group.js'
import { isGroup, type MessageGroup } from '../catalog/messages.js'
import { plainGroup } from './plain-group.js'
import { report } from '../error/report.js'
import { resolveMessage } from './resolve-message.js'
import type { Visitor } from './visitor.js'

/** A regional variant leans on its general language by design. */
function isWanted({ languages }: Visitor, language: Language): boolean {
  return language.locale.split('-')[0] === languages[0]!.locale.split('-')[0]
}

/** Whether a handler must hear of a message that this language supplies. */
export function isGap(visitor: Visitor, language: Language): boolean {
  return !!visitor.map.errorHandler && !isWanted(visitor, language)
}

export function reportingGap(
  { map, languages }: Visitor,
  message: MessageFunction,
  key: string,
): MessageFunction {
  return (...args) => {
    report(map, 'MISSING_TRANSLATION', { key, language: languages[0]!.code })
    return message(...args)
  }
}

function resolveGroup(visitor: Visitor, groups: Candidate[], path: string): object {
  const read = (name: string): unknown => resolveKey(visitor, candidatesAt(groups, name), path + name)
  const model = modelOf(groups)
  const isList = Array.isArray(model.value)
  if (visitor.wrap && !isList) return visitor.wrap(lazyGroup({}, groups, read), path)
  // Another language's longer list must not lengthen this one.
  const setsKeys = (candidate: Candidate, rank: number): boolean =>
    !isList || !rank || isWanted(visitor, candidate.language) || candidate === model
  const isBranch = (name: string): boolean =>
    groups.some(({ value }) => isGroup((value as MessageGroup)[name]))
  return plainGroup(isList ? [] : {}, keysOf(groups.filter(setsKeys)), read, isBranch)
}

/** What a visitor's table has at a key: a message as a function, a group, or nothing. */
export function resolveKey(visitor: Visitor, candidates: Candidate[], key: string): unknown {
  const [closest] = candidates
  if (!closest) return undefined
  if (isGroup(closest.value)) return resolveGroup(visitor, candidates, `${key}.`)
  const message = resolveMessage(visitor, candidates, key)
  return isGap(visitor, closest.language) ? reportingGap(visitor, message, key) : message
}
