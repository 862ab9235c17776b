import { extname } from 'node:path'
import type { Group } from '../../catalogs/tree.js'
import type { Entry, Handoff } from './format.js'
import { readJsonEntries } from './read-json-entries.js'
import { readPo } from './read-po.js'
import { readXliff } from './read-xliff.js'
import { writeJson } from './write-json.js'
import { writePo } from './write-po.js'
import { writeXliff } from './write-xliff.js'

export type FormatName = 'json' | 'xliff' | 'po'

interface Format {
  /** The first is the one that is written. */
  extensions: string[]
  write(handoff: Handoff): string | Promise<string>
  read(file: string, model?: Group): Entry[] | Promise<Entry[]>
}

export const FORMATS: Record<FormatName, Format> = {
  json: { extensions: ['json', 'jsonc'], write: writeJson, read: readJsonEntries },
  xliff: { extensions: ['xlf', 'xliff'], write: writeXliff, read: readXliff },
  po: { extensions: ['po'], write: writePo, read: readPo },
}

export function formatOf(file: string): Format | undefined {
  const extension = extname(file).slice(1).toLowerCase()
  return Object.values(FORMATS).find(({ extensions }) => extensions.includes(extension))
}
