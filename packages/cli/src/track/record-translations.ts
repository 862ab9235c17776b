import { fingerprintOf, hasRecord, readEntries, recordFile, type Entry, type RecordFile } from './record.js'
import { recordKey } from './translations.js'

/** A translation that a command is about to write, or that a translator has confirmed as it is. */
export interface NewTranslation {
  language: string
  namespace: string
  path: string[]
  /** Its ICU text, exactly as the catalog will hold it. */
  text: string
  /** The ICU text that it was made from. If the default language no longer says this, it is out of date. */
  madeFrom: string
}

/**
 * The files of the record with these translations in it, to be written together with the catalogs. There are
 * none if the folder has no record.
 *
 * @example
 * writeFiles([...catalogs, ...recordTranslations(dir, merged)])
 */
export function recordTranslations(dir: string, translations: NewTranslation[]): RecordFile[] {
  if (!hasRecord(dir)) return []
  return [...new Set(translations.map(({ language }) => language))].map((code) => {
    const added = translations
      .filter(({ language }) => language === code)
      .map(({ namespace, path, text, madeFrom }): Entry => {
        return [recordKey(namespace, path), fingerprintOf(text), madeFrom]
      })
    const replaced = new Set(added.map(([key]) => key))
    return recordFile(dir, code, [...readEntries(dir, code).filter(([key]) => !replaced.has(key)), ...added])
  })
}
