import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { crc32 } from 'node:zlib'
import { invalidFile } from '../catalog-error.js'
import { standardSpelling } from '../catalogs/language-codes.js'
import { readText } from '../catalogs/read-text.js'

/** The record of sources lies beside the catalogs. Its dot keeps it from being read as a language. */
export const RECORD_FOLDER = '.intl-state-sources'

/**
 * One line of the record: the translation of `key` that has this fingerprint was made from `source`. The line
 * stays true whatever happens to the catalogs, so two versions of a file can be merged by keeping every line.
 */
export type Entry = [key: string, fingerprint: number, source: string]

export type RecordFile = [file: string, content: string]

const FORMAT = 1
const CONFLICT_MARKER = /^(<{7}|={7}|\|{7}|>{7})/
const RESTORE = 'Restore the file from git, or remove it and run "intl-state track".'

/** Tells whether a translation's text has changed. Stored records depend on this exact function. */
export function fingerprintOf(text: string): number {
  return crc32(text)
}

export function hasRecord(dir: string): boolean {
  return existsSync(join(dir, RECORD_FOLDER))
}

export function recordPath(dir: string, language: string): string {
  return join(dir, RECORD_FOLDER, `${standardSpelling(language)}.jsonl`)
}

function parseLine(line: string): unknown {
  try {
    return JSON.parse(line)
  } catch {
    return undefined
  }
}

function isEntry(value: unknown): value is Entry {
  if (!Array.isArray(value) || value.length !== 3) return false
  return typeof value[0] === 'string' && typeof value[1] === 'number' && typeof value[2] === 'string'
}

/**
 * Reads the entries of one language, which are none if it has no file. A merge conflict is refused, unless
 * `keepBothSides` is set.
 */
export function readEntries(dir: string, language: string, { keepBothSides = false } = {}): Entry[] {
  const file = recordPath(dir, language)
  if (!existsSync(file)) return []
  const entries: Entry[] = []
  let hasFormat = false
  readText(file)
    .split(/\r\n?|\n/)
    .forEach((line, at) => {
      if (!line.trim()) return
      const value = parseLine(line)
      if (hasFormat && isEntry(value)) return entries.push(value)
      if (CONFLICT_MARKER.test(line)) {
        if (keepBothSides) return
        const fix = 'Resolve the catalogs first. Then run "intl-state track", which keeps both sides.'
        throw invalidFile(file, 'The record of sources has a merge conflict.', fix, at + 1)
      }
      const format = (value as { format?: unknown } | null | undefined)?.format
      if (typeof format === 'number' && format > FORMAT) {
        const message = `The record of sources has format ${format}, which a later release wrote.`
        throw invalidFile(file, message, 'Update intl-state.', at + 1)
      }
      if (format !== FORMAT)
        throw invalidFile(file, 'This is not a line that "track" wrote.', RESTORE, at + 1)
      hasFormat = true
    })
  if (!hasFormat) throw invalidFile(file, 'The file is empty.', RESTORE)
  return entries
}

/**
 * The file for a language's entries. They are sorted, and an empty line stands between them, because git reports
 * a conflict when two branches change lines that touch.
 */
export function recordFile(dir: string, language: string, entries: Entry[]): RecordFile {
  const lines = [...new Set(entries.map((entry) => JSON.stringify(entry)))].sort()
  return [recordPath(dir, language), `${[JSON.stringify({ format: FORMAT }), ...lines].join('\n\n')}\n`]
}

/**
 * What a new record needs besides its languages' files. The attributes have git keep both sides where two branches
 * add lines at the same place. They also let git store the folder while the app has only one language.
 */
export function startingFiles(dir: string): RecordFile[] {
  if (hasRecord(dir)) return []
  return [[join(dir, RECORD_FOLDER, '.gitattributes'), '*.jsonl merge=union\n']]
}

export function entriesByKey(entries: Entry[]): Map<string, Entry[]> {
  const byKey = new Map<string, Entry[]>()
  for (const entry of entries) {
    const others = byKey.get(entry[0])
    if (others) others.push(entry)
    else byKey.set(entry[0], [entry])
  }
  return byKey
}
