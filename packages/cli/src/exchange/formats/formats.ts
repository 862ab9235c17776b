import { extname } from 'node:path'
import type { Entry, Handoff, Reading } from './format.js'
import { readJsonEntries } from './read-json-entries.js'
import { readPo } from './read-po.js'
import { readCsv } from './sheet/read-csv.js'
import { readXlsx } from './sheet/read-xlsx.js'
import { writeJson } from './write-json.js'
import { writePo } from './write-po.js'
import { readXliff } from './xliff/read-xliff.js'
import { writeXliff } from './xliff/write-xliff.js'

export const FORMAT_NAMES = ['json', 'xliff', 'po', 'xlsx'] as const

export type FormatName = (typeof FORMAT_NAMES)[number]

interface Writer {
  extension: string
  write(handoff: Handoff): string | Promise<string>
}

/** The formats that have a file for each language. A sheet holds all the languages. */
export const WRITERS: Record<Exclude<FormatName, 'xlsx'>, Writer> = {
  json: { extension: 'json', write: writeJson },
  xliff: { extension: 'xlf', write: writeXliff },
  po: { extension: 'po', write: writePo },
}

type Reader = (file: string, reading: Reading) => Entry[] | Promise<Entry[]>

const READERS: [extension: RegExp, read: Reader][] = [
  [/^\.jsonc?$/i, readJsonEntries],
  [/^\.(xlf|(sdl|mq)?xliff)$/i, readXliff],
  [/^\.po$/i, readPo],
  [/^\.xlsx$/i, readXlsx],
  [/^\.[ct]sv$/i, readCsv],
]

export function readerOf(file: string): Reader | undefined {
  return READERS.find(([extension]) => extension.test(extname(file)))?.[1]
}
