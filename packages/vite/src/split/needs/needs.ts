import type { KeyIndex } from '@intl-state/cli/internal/analysis'

/** A part of a catalog: the messages in `keys`, and every message whose key starts with one of `prefixes`. */
export interface Needs {
  keys: Set<string>
  prefixes: Set<string>
}

export function noNeeds(): Needs {
  return { keys: new Set(), prefixes: new Set() }
}

/** Merges several needs. It leaves out whatever `had` holds, and any key or prefix that a shorter prefix covers. */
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

/** The keys of the messages that are needed, if `index` has them. */
export function namesIn({ keys, prefixes }: Needs, index: KeyIndex): Set<string> {
  const named = [...keys].filter((key) => index.messages.has(key))
  return new Set([...named, ...[...prefixes].flatMap((prefix) => index.startingWith(prefix))])
}
