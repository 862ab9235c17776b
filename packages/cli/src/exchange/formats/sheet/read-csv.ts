import { isAscii, isUtf8 } from 'node:buffer'
import { invalidFile } from '../../../catalog-error.js'
import { readBytes, readText } from '../../../catalogs/read-text.js'
import type { Entry, Reading } from '../format.js'
import { decodeAs } from '../read-declared.js'
import { codePageOf, WESTERN } from './code-pages.js'
import { csvEntries } from './csv-entries.js'
import { isUntouched } from './fingerprints.js'

const SAVE_AS_UTF8 = 'Save it as .xlsx, or as "CSV UTF-8".'

interface Decoding {
  codePage: string
  entries: Entry[]
  /** How many cells beyond ASCII read as they were exported. */
  proofs: number
}

function isUnicode(bytes: Buffer): boolean {
  const start = bytes.subarray(0, 3)
  return isUtf8(bytes) || start.includes(0) || /^(fffe|feff|efbbbf)/.test(start.toString('hex'))
}

function isBeyondAscii({ text }: Entry): boolean {
  return /\P{ASCII}/u.test(text)
}

function tryDecoding(codePage: string, bytes: Buffer): string | undefined {
  try {
    return decodeAs(codePage, bytes)
  } catch {
    return undefined
  }
}

/** A cell is held back if its language needs letters that the code page lacks, since Excel replaces those. */
function withCodePage(entry: Entry, { codePage, proofs }: Decoding): Entry {
  const { language } = entry
  if (
    language &&
    !/^en\b/i.test(language) &&
    codePageOf(language) !== codePage.replace('macintosh', WESTERN)
  ) {
    const message = `The file is in ${codePage}, which lacks letters of "${language}".`
    return { ...entry, fault: entry.fault ?? { message, fix: SAVE_AS_UTF8 } }
  }
  if (proofs || !isBeyondAscii(entry)) return entry
  const message = `The file is not UTF-8, and was taken for ${codePage}.`
  return { ...entry, doubt: { message, fix: `Check the letters of this text. ${SAVE_AS_UTF8}` } }
}

/**
 * Excel's plain CSV is in the code page of its computer, and does not say which that is. The right one makes the
 * cells that nobody edited match their fingerprints. Without such proof, all the languages must have one code page.
 */
async function readInCodePage(file: string, bytes: Buffer, reading: Reading): Promise<Entry[]> {
  const outline = await csvEntries(file, bytes.toString('latin1'), 'code page', reading)
  if (!outline.length) return []
  const codes = new Set(outline.map(({ language }) => language))
  const translated = [...codes].filter((code) => !/^en\b/i.test(code ?? ''))
  const likely = new Set(translated.length ? translated.map((code) => code && codePageOf(code)) : [WESTERN])

  const decodings: Decoding[] = []
  for (const codePage of new Set([...likely, WESTERN, 'macintosh'])) {
    const text = codePage && tryDecoding(codePage, bytes)
    if (!text) continue
    const entries = await csvEntries(file, text, 'code page', { languages: reading.languages })
    const proven = entries.filter((one) => isBeyondAscii(one) && isUntouched(one))
    decodings.push({ codePage, entries, proofs: proven.length })
  }
  const most = Math.max(...decodings.map(({ proofs }) => proofs))
  const best = decodings.filter(({ proofs }) => proofs === most)
  const fitting = best.length === 1 ? best : best.filter(({ codePage }) => likely.has(codePage))
  if (fitting.length !== 1 || (!most && likely.size > 1)) {
    throw invalidFile(file, 'The file is not UTF-8, and nothing in it shows its code page.', SAVE_AS_UTF8)
  }
  const chosen = fitting[0]!
  return chosen.entries.map((entry) => withCodePage(entry, chosen))
}

export async function readCsv(file: string, reading: Reading): Promise<Entry[]> {
  const bytes = readBytes(file)
  if (!isUnicode(bytes)) return readInCodePage(file, bytes, reading)
  // A file is pure ASCII too when a code page has turned every other character into a question mark.
  return csvEntries(file, readText(file), isAscii(bytes) ? 'code page' : 'csv', reading)
}
