import type { KeyUses } from './key-uses.js'
import { LangNames } from './lang-names.js'

/**
 * Finds the keys of each of an app's files. One file may show that `useT` gives `lang` after a file that calls
 * `useT` has been read. So a file is read again whenever it mentions a name that was found since.
 */
export async function findKeysInApp<File extends { code: string }>(
  files: File[],
  read: (file: File, names: LangNames) => Promise<KeyUses>,
): Promise<{ uses: Map<File, KeyUses>; names: LangNames }> {
  const names = new LangNames()
  const uses = new Map<File, KeyUses>()
  let unread = files
  while (unread.length) {
    const known = names.found.length
    for (const file of unread) uses.set(file, await read(file, names))
    const fresh = names.found.slice(known)
    unread = files.filter(({ code }) => fresh.some((name) => code.includes(name)))
  }
  return { uses, names }
}
