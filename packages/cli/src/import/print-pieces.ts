import { escapeIcu } from '../exchange/escape-icu.js'
import { MAX_MESSAGE_LENGTH } from '../limits.js'
import { NotConvertible, type Piece } from './conversion.js'

/** Writes pieces as a whole message, or as a branch of a select or a plural. */
export function printPieces(pieces: Piece[], place: 'message' | 'select' | 'plural'): string {
  const inPlural = place === 'plural'
  let icu = ''
  let text = ''
  for (const piece of pieces) {
    if (typeof piece === 'string') text += piece
    else [icu, text] = [icu + escapeIcu(text, { inPlural, isLast: false }) + piece.icu, '']
    if (pieces.length > 1 && icu.length + text.length > MAX_MESSAGE_LENGTH) {
      throw new NotConvertible(`The message would be over ${MAX_MESSAGE_LENGTH} characters long.`)
    }
  }
  return icu + escapeIcu(text, { inPlural, isLast: place === 'message' })
}
