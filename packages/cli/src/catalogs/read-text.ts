import { isUtf8 } from 'node:buffer'
import { readFileSync, statSync } from 'node:fs'
import { invalidFile } from '../catalog-error.js'
import { MAX_FILE_MEGABYTES } from '../limits.js'

const SAVE_AS_UTF8 = 'Save it as UTF-8.'

export function readBytes(file: string): Buffer {
  try {
    if (statSync(file).size <= MAX_FILE_MEGABYTES * 1e6) return readFileSync(file)
  } catch (cause) {
    throw invalidFile(file, `Could not read the file: ${(cause as Error).message}.`, 'Check its permissions.')
  }
  throw invalidFile(file, `The file is over ${MAX_FILE_MEGABYTES} MB.`, 'Split it into namespaces.')
}

/** With no byte-order mark, UTF-16 shows by the zero byte of its first character, which is ASCII. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be'
  return 'utf-8'
}

function firstInvalidLine(bytes: Buffer): number {
  const lines = bytes.toString('latin1').split('\n')
  return lines.findIndex((line) => !isUtf8(Buffer.from(line, 'latin1'))) + 1
}

/** Reads UTF-8 or UTF-16. A legacy code page is refused, because nothing in a file says which one it is. */
export function readText(file: string): string {
  return decodeText(readBytes(file), file)
}

/** Decodes as `readText` does. `file` is the name for errors. */
export function decodeText(bytes: Buffer, file: string): string {
  const encoding = encodingOf(bytes)
  if (encoding === 'utf-8' && !isUtf8(bytes)) {
    const message =
      'The file is not UTF-8: it is in a legacy code page, such as Windows-1252, or is cut short.'
    throw invalidFile(file, message, SAVE_AS_UTF8, firstInvalidLine(bytes))
  }
  let text: string
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    throw invalidFile(file, 'The file starts as UTF-16, but is not valid UTF-16.', SAVE_AS_UTF8)
  }
  if (text.slice(0, 4).includes('\0')) throw invalidFile(file, 'The file is UTF-32 or binary.', SAVE_AS_UTF8)
  return text.replace(/^\uFEFF+/, '')
}
