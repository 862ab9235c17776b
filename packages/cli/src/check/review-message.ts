import type { Finding } from '../problem.js'
import type { Message } from '../catalogs/tree.js'
import { blankBranches } from './blank-branches.js'
import { checkFormats } from './check-formats.js'
import { compareArguments } from './compare-arguments.js'
import { compareTypes } from './compare-types.js'
import { compareUnits } from './compare-units.js'
import { compileMessage, isInvalid } from './compile-message.js'
import { explainIcu } from './explain-icu.js'
import { foreignSyntax } from './foreign-syntax.js'
import { idleSyntax, quotedByElision } from './idle-syntax.js'
import { missingPlurals } from './missing-plurals.js'
import { strayEscapes } from './stray-escapes.js'

/**
 * Compiles a message in place, and finds what is wrong with it. A translation is given its `original`, and
 * whether that one's type is generated, as for JSON, or is a script's own.
 */
export function reviewMessage(
  message: Message,
  locale: string,
  original?: Message,
  isTypeGenerated = true,
): Finding[] {
  const isIcu = message.kind === 'icu'
  if (isIcu) {
    const compiled = compileMessage(message.text, locale)
    if (isInvalid(compiled)) {
      const fix = explainIcu(message.text, compiled.invalid)
      return [
        {
          severity: 'error',
          code: 'INVALID_ICU',
          message: `Invalid ICU: ${compiled.invalid}.`,
          fix,
          unusable: true,
        },
      ]
    }
    if (compiled !== message.text) message.compiled = compiled
  }
  const findings = original
    ? [...compareArguments(message, original), ...strayEscapes(message, original)]
    : []
  if (!isIcu) return findings
  findings.push(
    ...checkFormats(message, locale),
    ...blankBranches(message, original, locale),
    ...missingPlurals(message, locale),
    ...idleSyntax(message, locale),
    ...foreignSyntax(message, original, locale),
  )
  const isUsable = (): boolean => !findings.some(({ unusable }) => unusable)
  if (!original) findings.push(...quotedByElision(message))
  if (original && isUsable()) findings.push(...compareTypes(message, original, isTypeGenerated))
  if (original && isUsable()) findings.push(...compareUnits(message, original))
  return findings
}
