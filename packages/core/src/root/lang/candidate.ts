import type { Language } from '../match/language-code.js'
import { isGroup, ownValue, type MessageGroup } from '../catalog/messages.js'

/** What the closest language of a chain has at some key, and through `next` what the others have. */
export interface Candidate {
  language: Language
  value: unknown
  next: Candidate | undefined
}

/** The candidates for one key of a group. A server finds hundreds for each request, so this makes no arrays. */
export function candidateAt(group: Candidate | undefined, name: string): Candidate | undefined {
  if (!group) return undefined
  const next = candidateAt(group.next, name)
  const value = ownValue(group.value as MessageGroup, name)
  // Where languages disagree on message or group, the one nearest the default has the typed shape.
  const fits = value != null && (!next || isGroup(value) === isGroup(next.value))
  return fits ? { language: group.language, value, next } : next
}

export function listCandidates(first: Candidate | undefined): Candidate[] {
  return first ? [first, ...listCandidates(first.next)] : []
}
