import type { Finding } from '../problem.js'
import type { Message } from '../catalogs/tree.js'

const ENTITY = /&(#\d{1,7}|#x[\da-f]{1,6}|[a-z]{2,8}\d{0,2});/i
const BACKSLASH = /\\([nrt"']|u[\da-fA-F]{4})/

function showsAsText(message: string, fix: string): Finding {
  return { severity: 'warning', code: 'FOREIGN_SYNTAX', message, fix }
}

/**
 * Finds the escapes that a translator's tool left in a text. If the original has an entity or a backslash too, the
 * message is probably HTML or explains a path, so the translation may have them as well.
 */
export function strayEscapes({ text }: Message, original: Message): Finding[] {
  if (!/[&\\]/.test(text)) return []
  const findings: Finding[] = []
  const [entity] = ENTITY.exec(text) ?? []
  if (entity && !ENTITY.test(original.text)) {
    findings.push(
      showsAsText(`${entity} is an HTML entity, and shows as text.`, 'Write the character itself.'),
    )
  }
  const [escape] = BACKSLASH.exec(text) ?? []
  if (escape && !original.text.includes('\\')) {
    const fix = String.raw`Write the character itself. In JSON, a line break is \n with one backslash.`
    findings.push(showsAsText(`${escape} shows as text, with its backslash.`, fix))
  }
  return findings
}
