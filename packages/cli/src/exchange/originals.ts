import type { ReviewedLanguage } from '../check/review-languages.js'
import { messagesOf, type Message } from '../catalogs/tree.js'
import { escapeIcu } from './escape-icu.js'

/** A message of the default language, and its place. */
export interface Original {
  /** What a translator's file calls it. */
  id: string
  namespace: string
  path: string[]
  message: Message
}

// Tools trim an id, and XML cannot hold every character.
const NEEDS_QUOTES = /^$|^\["|^\s|\s$|[\p{Cc}\p{Cs}]/u

export function keysOf({ namespace, path }: Pick<Original, 'namespace' | 'path'>): string[] {
  return namespace ? [namespace, ...path] : path
}

/** A message's text as JSON holds it. A script's plain string is literal, so it is quoted. */
export function asIcu({ kind, text }: Message): string {
  return kind === 'text' ? escapeIcu(text) : text
}

/**
 * Lists the default language's messages. An id is the namespace and the keys, joined with dots. Where that
 * could mean two messages, as with `"a.b"` beside `a: { b }`, it is their JSON: `["a","b"]`.
 */
export function originalsOf({ catalogs }: ReviewedLanguage): Original[] {
  const all = [...catalogs].flatMap(([namespace, { kept }]) =>
    [...messagesOf(kept)].map(([path, message]) => {
      return { id: keysOf({ namespace, path }).join('.'), namespace, path, message }
    }),
  )
  // In JSON, an id that is also the key of a group would be read as that group.
  const groups = [...(catalogs.get('')?.kept.children ?? [])].filter(([, { kind }]) => kind === 'group')
  const uses = new Map(groups.map(([key]) => [key, 1]))
  for (const { id } of all) uses.set(id, (uses.get(id) ?? 0) + 1)
  return all.map((original) =>
    uses.get(original.id) === 1 && !NEEDS_QUOTES.test(original.id)
      ? original
      : { ...original, id: JSON.stringify(keysOf(original)) },
  )
}
