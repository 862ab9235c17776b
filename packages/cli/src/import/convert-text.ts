import { MAX_MESSAGE_LENGTH } from '../limits.js'
import { NotConvertible, type Conversion, type Piece } from './conversion.js'
import { convertIcu } from './convert-icu.js'
import { convertReference } from './convert-reference.js'
import { convertTags } from './convert-tags.js'
import { convertVariable } from './convert-variable.js'
import { isPlainlyIcu } from './syntax.js'

// Bounded, so that a text of nothing but openings is not searched to its end for each of them.
const REFERENCE = String.raw`\$t\((?<reference>(?:[^()"]|"[^"]{0,200}"){1,500})\)`
const VARIABLE = String.raw`\{\{(?<variable>.{1,500}?)\}\}`
const TOKEN = new RegExp(`${REFERENCE}|${VARIABLE}`, 'g')

function convertI18next(text: string, conversion: Conversion): Piece[] {
  const pieces: Piece[] = []
  let done = 0

  function addText(literal: string): void {
    if (literal.includes('$t(')) throw new NotConvertible('A $t( has a format in it, or no end.')
    const braces = /\{\s?\w{1,99}\s?\}/.exec(literal)?.[0]
    if (braces)
      conversion.note(
        `${braces} stays as text, as in i18next.`,
        'If it is an argument, remove the quotes around it.',
      )
    pieces.push(literal)
  }

  for (const { 0: written, index, groups } of text.matchAll(TOKEN)) {
    addText(text.slice(done, index))
    done = index + written.length
    const { reference, variable } = groups!
    pieces.push(
      ...(reference ? convertReference(reference, conversion) : [convertVariable(variable!, conversion)]),
    )
  }
  addText(text.slice(done))
  return convertTags(pieces, conversion)
}

/** Converts one string. One that can only be of the other syntax than its folder's is read as that. */
export function convertText(text: string, conversion: Conversion): Piece[] {
  if (!/[{<$']/.test(text)) return [text]
  if (text.length > MAX_MESSAGE_LENGTH && /[{<$]/.test(text)) {
    throw new NotConvertible(`The text is over ${MAX_MESSAGE_LENGTH} characters long.`)
  }
  const { syntax, note } = conversion
  const icu = syntax === 'icu' || isPlainlyIcu(text) ? convertIcu(text, conversion) : undefined
  if (icu && syntax !== 'icu')
    note('It is ICU already, and is read so.', 'If its braces are text, quote them.')
  if (icu) return icu
  if (syntax !== 'icu') return convertI18next(text, conversion)
  // Left for the last check to refuse, with the parser's reason.
  if (!/\{\{[-\s\w.]+\}\}/.test(text) || /,\s*(plural|select)/.test(text)) return [{ icu: text }]
  note("It is not valid ICU, and is read as i18next's own syntax.", 'Check the result.')
  return convertI18next(text, conversion)
}
