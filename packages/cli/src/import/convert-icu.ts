import { compileMessage, isInvalid } from '../check/compile-message.js'
import type { Conversion, Piece } from './conversion.js'
import { convertTags } from './convert-tags.js'

const OWN_TAG = /<\/?\d+>|(?<!')<[\w.-]{1,100}\s{0,9}\/>/
const BEFORE_TAG = /(?<!')'(?=<\/?\d+>)/g

/** Takes text that is ICU already. i18next-icu leaves tags to `<Trans>`, so they may be `<0>` or `<br/>`. */
export function convertIcu(text: string, conversion: Conversion): Piece[] | undefined {
  const isValid = (icu: string): boolean => !isInvalid(compileMessage(icu, conversion.locale))
  if (!OWN_TAG.test(text) && isValid(text)) return [{ icu: text }]
  const unquoted = text.replace(BEFORE_TAG, "''")
  if (unquoted !== text)
    conversion.note('An apostrophe before a tag now shows, and starts no quotation.', 'Check the text.')
  const icu = convertTags([unquoted], conversion)
    .map((piece) => (typeof piece === 'string' ? piece.replace(/(?<!')<(?=[a-z/])/gi, "'<'") : piece.icu))
    .join('')
  return isValid(icu) ? [{ icu }] : undefined
}
