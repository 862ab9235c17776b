import { isAscii, isUtf8 } from 'node:buffer'
import { invalidFile } from '../../catalog-error.js'
import { readBytes, readText } from '../../catalogs/read-text.js'

const FIX = 'Save it as UTF-8, and declare that.'
// `CHARSET` is what a gettext template holds until someone fills it in.
const SAYS_NOTHING = /^(utf-?(8|16.*)|(us-)?ascii|charset)$/i

export function decodeAs(charset: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(charset.replace(/^cp-?(?=125\d$)/i, 'windows-'), { fatal: true })
  // Unless it streams, Node 20 reads Windows-1252 as Latin-1, and loses € and ’.
  return decoder.decode(bytes, { stream: true }) + decoder.decode()
}

/** Reads a file that may declare its charset, as the first group of `declaration`. A byte-order mark wins. */
export function readDeclared(file: string, declaration: RegExp): { text: string; charset: string } {
  const bytes = readBytes(file)
  const raw = bytes.toString('latin1')
  const charset = declaration.exec(raw)?.[1]
  if (!charset || SAYS_NOTHING.test(charset) || raw.startsWith('\xEF\xBB\xBF')) {
    return { text: readText(file), charset: 'utf-8' }
  }
  if (isUtf8(bytes) && !isAscii(bytes)) {
    throw invalidFile(file, `The file declares the charset ${charset}, but reads as UTF-8.`, FIX)
  }
  try {
    return { text: decodeAs(charset, bytes), charset }
  } catch (error) {
    const reason = error instanceof RangeError ? 'which is not known here' : 'but is not valid in it'
    throw invalidFile(file, `The file declares the charset ${charset}, ${reason}.`, FIX)
  }
}
