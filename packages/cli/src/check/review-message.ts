import type { Finding } from '../problem.js'
import type { Message } from '../catalogs/tree.js'
import { checkFormats } from './check-formats.js'
import { compareArguments } from './compare-arguments.js'
import { compareTypes } from './compare-types.js'
import { compileMessage, isInvalid } from './compile-message.js'
import { explainIcu } from './explain-icu.js'
import { foreignSyntax } from './foreign-syntax.js'
import { idleSyntax } from './idle-syntax.js'
import { missingPlurals } from './missing-plurals.js'

/** Whether a message with this finding would throw, so that it must not reach the app. */
export function isFatal({ code }: Pick<Finding, 'code'>): boolean {
  return code === 'INVALID_ICU' || code === 'INVALID_FORMAT' || code === 'INVENTED_ARGUMENT'
}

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
      return [{ severity: 'error', code: 'INVALID_ICU', message: `Invalid ICU: ${compiled.invalid}.`, fix }]
    }
    if (compiled !== message.text) message.compiled = compiled
  }
  const findings = original ? compareArguments(message, original) : []
  if (!isIcu) return findings
  findings.push(
    ...checkFormats(message, locale),
    ...missingPlurals(message, locale),
    ...idleSyntax(message, locale),
    ...foreignSyntax(message, original, locale),
  )
  if (original && !findings.some(isFatal)) findings.push(...compareTypes(message, original, isTypeGenerated))
  return findings
}
