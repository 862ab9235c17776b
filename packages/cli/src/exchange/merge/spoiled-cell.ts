import type { Cell, Reason } from '../formats/format.js'
import { decodeAs } from '../formats/read-declared.js'
import { WESTERN } from '../formats/sheet/code-pages.js'

const FORMULA_ERROR = /^(#(NAME\?|VALUE!|REF!|DIV\/0!|NUM!|NULL!|N\/A|ERROR!|SPILL!)|Err:\d+)$/
const NUMBER = /^-?(0|[1-9]\d*)([.,]\d+)?(E[+-]\d+)?$/
const DATE =
  /^(\d{1,4}([-/.])\d{1,2}(\2\d{1,4})?|\d\d?[-.] ?\p{L}{3}\.?|\p{L}{3}[- ]\d\d?|\d\d?:\d\d(:\d\d)?( [AP]M)?)$/u

/** Whether a spreadsheet that opens CSV would make `text` of `old`, as it makes 7 of 007, and 2 of =1+1. */
function isConverted(old: string, text: string): boolean {
  if (FORMULA_ERROR.test(text)) return true
  if (/^(true|false)$/i.test(old)) return text === old.toUpperCase()
  if (DATE.test(old) && DATE.test(text) && !NUMBER.test(text)) return true
  if (/^[=+-]/.test(old)) return NUMBER.test(text)
  const [was, is] = [Number(old.replace(',', '.')), Number(text.replace(',', '.'))]
  // Writing 1,50 for 1.50 is a translation. A spreadsheet would also drop the zero.
  return NUMBER.test(text) && text.length !== old.length && Math.abs(was - is) <= Math.abs(was) * 1e-5
}

/** Excel saves a character that the code page lacks as a question mark, or as a letter that looks like it. */
function hasLostCharacters(old: string, text: string): boolean {
  const marksIn = (one: string): number => one.split('?').length - 1
  if (/\?\?|\p{L}\?\p{L}/u.test(text) && marksIn(text) > marksIn(old)) return true
  const [was, is] = [[...old], [...text]]
  if (was.some((one) => one > '\x7F' && !text.includes(one)) && marksIn(text) > marksIn(old)) return true
  return (
    was.length === is.length && was.every((one, at) => one === is[at] || (one > '\x7F' && is[at]! <= '\x7F'))
  )
}

/** Whether UTF-8 was opened as a code page, which makes Ã© of é. */
function isGarbled(old: string, text: string): boolean {
  const misread = (character: string): string => decodeAs(WESTERN, Buffer.from(character))
  return [...old].some((one) => one > '\x7F' && text.includes(misread(one)) && !old.includes(misread(one)))
}

/**
 * Finds whether a cell differs from `old` through the spreadsheet's doing, and not through an edit. `old` is the
 * catalog's translation, or else the source.
 */
export function spoiledCell({ savedAs }: Cell, old: string, text: string): Reason | undefined {
  if (text === old) return undefined
  const change = `${JSON.stringify(old)} into ${JSON.stringify(text)}`
  if (savedAs !== 'xlsx' && isConverted(old, text)) {
    const message = `A spreadsheet seems to have turned ${change}, as a number, a date or a formula.`
    return { message, fix: 'If the change is meant, make it in the .xlsx file, where cells stay text.' }
  }
  if (isGarbled(old, text) || (savedAs === 'code page' && hasLostCharacters(old, text))) {
    const message = `A wrong encoding seems to have turned ${change}.`
    return { message, fix: 'Make the change in the .xlsx file, and send that or save it as "CSV UTF-8".' }
  }
  return undefined
}
