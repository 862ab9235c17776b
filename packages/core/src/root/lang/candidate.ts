import type { Language } from '../match/language-code.js'
import type { LanguageMap } from '../catalog/language-map.js'
import { isGroup, ownValue, type MessageGroup } from '../catalog/messages.js'

/** What one language of a chain has at some key. A list of them has the closest first. */
export interface Candidate {
  language: Language
  isDefault: boolean
  value: unknown
}

/** The candidates for the top level. */
export function catalogsOf(map: LanguageMap, languages: Language[]): Candidate[] {
  return languages.map((language) => ({
    language,
    isDefault: language.code === map.default,
    value: map.messages(language.code),
  }))
}

/** The one that has the typed shape. A loader stops at a complete language, which then stands for the default. */
export function modelOf(candidates: Candidate[]): Candidate {
  return candidates.find(({ isDefault }) => isDefault) ?? candidates[candidates.length - 1]!
}

/** The candidates for one key of a group, less those that disagree with their model on message or group. */
export function candidatesAt(groups: Candidate[], name: string): Candidate[] {
  const having = groups
    .map((group) => ({ ...group, value: ownValue(group.value as MessageGroup, name) }))
    .filter(({ value }) => value != null)
  return having.filter(({ value }) => isGroup(value) === isGroup(modelOf(having).value))
}

/** The keys that any of these groups has, those of the closest language first, but numbers as an object lists them. */
export function keysOf(groups: Candidate[]): string[] {
  const keys = groups.flatMap(({ value }) => Object.keys(value as MessageGroup))
  return Object.keys(Object.fromEntries(keys.map((key) => [key, true])))
}
