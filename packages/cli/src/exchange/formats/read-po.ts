import { invalidFile } from '../../catalog-error.js'
import type { Entry } from './format.js'
import { decodeAs, readDeclared } from './read-declared.js'

const CHARSET = /"Content-Type:[^"]{0,80}?charset=([\w-]+)/i
const HEADER = /^[ \t]*msgid\s*""\s*msgstr/m
const LINE_MARK = /(\d+)\0/
const CONTROLS: Record<string, string> = { a: '\x07', b: '\b', f: '\f', v: '\v' }
const PLURAL = {
  message: "It has gettext's plural forms.",
  fix: 'Write it as one ICU message: {count, plural, one {…} other {…}}.',
}

/** The parser knows only \n, \r and \t, and would read `\303\251` as "303251". */
function decodeEscapes(line: string, charset: string): string {
  return line.replace(/((?:\\[0-7]{1,3}|\\x[\da-fA-F]{1,2})+)|\\(.)/g, (whole, run?: string, sign = '') => {
    if (!run) return CONTROLS[sign] ?? whole
    const codes = run.split('\\').slice(1)
    const bytes = codes.map((code) => (code[0] === 'x' ? parseInt(code.slice(1), 16) : parseInt(code, 8)))
    return decodeAs(charset, Uint8Array.from(bytes)).replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')
  })
}

/**
 * Starts each msgid but the header's with its line. The parser tells no lines, and takes a msgid such as
 * "constructor" for a duplicate.
 */
function prepare(text: string, charset: string): string {
  const headerLine = text.slice(0, HEADER.exec(text)?.index).split('\n').length
  const lines = text.split('\n').map((line, at) => {
    if (/^\s*#/.test(line)) return line.trimStart()
    const decoded = decodeEscapes(line, charset)
    return at + 1 === headerLine ? decoded : decoded.replace(/^\s*msgid\b/, `msgid "${at + 1}\0"`)
  })
  return `${lines.join('\n')}\n`
}

/** Tools that convert JSON to PO write a key as `#: door`, `#: .door` or `#: door:12`. */
function referencesOf(comment = ''): string[] {
  const places = comment.split('\n').flatMap((line) => [line.trim(), ...line.split(/\s+/)])
  return places.map((place) => place.replace(/^\.|:\d+$/g, '')).filter(Boolean)
}

export async function readPo(file: string): Promise<Entry[]> {
  const { po } = await import('gettext-parser')
  const { text, charset } = readDeclared(file, CHARSET)
  let table
  try {
    table = po.parse(prepare(text.replace(/\r\n?/g, '\n'), charset), { validation: true })
  } catch (error) {
    const { message, lineNumber } = error as Error & { lineNumber?: number }
    const [reason] = message.replace(/^Error parsing PO data: /, '').split(/ at line \d+|\.$/)
    const line = lineNumber ? lineNumber - Number(/End-of-line/.test(message)) : LINE_MARK.exec(message)?.[1]
    const fix = 'Check its quotes, and that it is not cut short. "msgfmt --check" tells more.'
    throw invalidFile(file, `Broken PO: ${reason!.replace(LINE_MARK, '')}.`, fix, Number(line) || undefined)
  }
  const blocks = Object.values(table.translations).flatMap((context) => Object.values(context))
  if (!blocks.length) throw invalidFile(file, 'The file holds no PO entry.', 'Ask for it again.')

  const entries = blocks.flatMap(({ msgctxt, msgid, msgid_plural, msgstr, comments }): Entry | [] => {
    const [mark, line] = LINE_MARK.exec(msgid) ?? []
    if (!mark || (!msgctxt && msgid === mark)) return []
    return {
      path: msgctxt ? [msgctxt] : undefined,
      references: referencesOf(comments?.reference),
      source: msgid.slice(mark.length),
      isFromExport: !!msgctxt && !!table.headers?.['X-Source-Language'],
      notes: comments?.extracted,
      text: msgstr.find(Boolean) ?? '',
      line: Number(line),
      isFuzzy: comments?.flag?.split(/[\s,]+/).includes('fuzzy'),
      language: table.headers?.Language || undefined,
      fault: msgid_plural ? PLURAL : undefined,
    }
  })
  return entries.sort((a, b) => a.line! - b.line!)
}
