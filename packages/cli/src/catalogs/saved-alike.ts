import { readFileSync } from 'node:fs'
import { invalidFile } from '../catalog-error.js'

const ENCODINGS = [
  (text: string): Buffer => Buffer.from(text),
  (text: string): Buffer => Buffer.from(text, 'utf16le'),
  (text: string): Buffer => Buffer.from(text, 'utf16le').swap16(),
]

/** The bytes for a file's new text, in its encoding and after its byte-order mark. `read` is its old text. */
export function savedAlike(file: string, read: string, text: string): Buffer {
  const bytes = readFileSync(file)
  for (const encode of ENCODINGS) {
    const old = encode(read)
    const mark = bytes.subarray(0, Math.max(0, bytes.length - old.length))
    const isMark = /^(efbbbf|fffe|feff)*$/.test(mark.toString('hex'))
    if (isMark && bytes.subarray(mark.length).equals(old)) return Buffer.concat([mark, encode(text)])
  }
  throw invalidFile(file, 'The file changed while it was being read.', 'Run the command again.')
}
