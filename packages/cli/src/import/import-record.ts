import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { invalidFile } from '../catalog-error.js'
import { readText } from '../catalogs/read-text.js'

/** Lies beside the imported catalogs. Its dot keeps it from being read as one. */
export const IMPORT_RECORD = '.intl-state-import.json'

/** How a call of one i18next key must change. */
export interface Rename {
  /** The message's keys within its catalog. */
  path: string[]
  /** Where a call with no `count` goes, if the key has a plain text beside its plural. */
  withoutCount?: string[]
  /** Where a call with `ordinal: true` goes, if that is another message. */
  ordinal?: string[]
  /** Set when the key names one form of the message, as `friend_male` and `pot_other` do. */
  form?: { context?: string; category?: Intl.LDMLPluralRule }
  /** i18next's variables that have another name now: `user.name` is `user_name`. */
  arguments?: Record<string, string>
  /** The same for tags: `0` is `tag0`. */
  tags?: Record<string, string>
}

/** What ICU text no longer shows, and matters to some calls: a `$t()` without or with a namespace, and a `{{- value}}`. */
export type Trait = 'bareReference' | 'namespacedReference' | 'unescapedValue'

/** What `import` changed, for `migrate`. A key that is not listed is where it was, with the same arguments. */
export interface ImportRecord {
  format: 1
  /** The i18next namespace that became each language's own catalog. The others keep their names. */
  defaultNamespace: string
  /** By i18next's namespace, and then by the key that `t()` is called with. */
  renames: Record<string, Record<string, Rename>>
  /** The messages that had each trait, in any language. A record from release 2 lacks this. */
  traits?: Record<Trait, { namespace: string; path: string }[]>
}

/** Gives nothing for a folder that `import` did not write. */
export function readImportRecord(dir: string): ImportRecord | undefined {
  const file = join(dir, IMPORT_RECORD)
  if (!existsSync(file)) return undefined
  const text = readText(file)
  try {
    const record = JSON.parse(text)
    if (record.format === 1 && typeof record.defaultNamespace === 'string' && record.renames) return record
  } catch {
    // Refused below, as a record of another form is.
  }
  throw invalidFile(file, 'This is not a record that "import" wrote.', 'Import the catalogs again.')
}
