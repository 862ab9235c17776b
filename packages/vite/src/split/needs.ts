import type { KeyIndex } from '@intl-state/cli/internal/analysis'

/** Some of a catalog: messages by name, and every message under some prefixes. */
export interface Needs {
  keys: Set<string>
  prefixes: Set<string>
}

export function noNeeds(): Needs {
  return { keys: new Set(), prefixes: new Set() }
}

/** All that any of them needs, with nothing that a shorter prefix of theirs or `had` already holds. */
export function joinNeeds(all: Needs[], had = noNeeds()): Needs {
  const prefixes = [...new Set(all.flatMap((needs) => [...needs.prefixes]))]
  const isUnder = (name: string, prefix: string): boolean => name.startsWith(prefix)
  const isHad = (name: string): boolean => [...had.prefixes].some((prefix) => isUnder(name, prefix))
  const shortest = prefixes.filter(
    (name) => !isHad(name) && !prefixes.some((prefix) => prefix !== name && isUnder(name, prefix)),
  )
  const keys = all
    .flatMap((needs) => [...needs.keys])
    .filter((key) => !had.keys.has(key) && !isHad(key) && !shortest.some((prefix) => isUnder(key, prefix)))
  return { keys: new Set(keys), prefixes: new Set(shortest) }
}

/** The names of those messages that `index` has. */
export function namesIn({ keys, prefixes }: Needs, index: KeyIndex): Set<string> {
  const named = [...keys].filter((key) => index.messages.has(key))
  return new Set([...named, ...[...prefixes].flatMap((prefix) => index.startingWith(prefix))])
}
