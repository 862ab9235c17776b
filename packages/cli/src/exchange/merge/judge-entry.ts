import { toLocale } from '@intl-state/core/internal/build'
import type { ReviewedLanguage } from '../../check/review-languages.js'
import { reviewMessage } from '../../check/review-message.js'
import { nodeAt } from '../../catalogs/tree.js'
import { REWORDED_NOTE } from '../find-work.js'
import { asIcu, type Original } from '../originals.js'
import { earlierSource } from './earlier-source.js'
import { judgeAge, judgePlace, judgeText, translatedFrom } from './hold-back.js'
import type { Returned } from './place-entries.js'
import { left, review, type Target, type Verdict } from './verdict.js'

const NO_FINGERPRINT = {
  message: 'Its row has no fingerprints, so the translation that it replaces may be newer than the sheet.',
  fix: 'Check the old text, which is printed.',
}

const OUTER_SPACE = {
  message: 'The cell starts or ends with a space or a line break, which a spreadsheet hardly shows.',
  fix: 'Remove it from the catalog, unless it is meant.',
}

function hasOuterSpace(text: string): boolean {
  return text !== text.trim()
}

/** The text of a message in a language, as ICU. The language's name is not ICU, and stays as it is. */
export function currentText(
  { id, namespace, path }: Original,
  language?: ReviewedLanguage,
): string | undefined {
  const node = nodeAt(language?.catalogs.get(namespace)?.tree, path)
  if (!node || node.kind === 'group' || (node.kind !== 'function' && !node.text.trim())) return undefined
  return id === '$' ? node.text : asIcu(node)
}

/** Decides whether an entry with some text goes into its catalog. */
export function judgeEntry(entry: Returned, original: Original, target: Target): Verdict {
  const { base, language } = target
  const { text, cell } = entry
  const { id, namespace, message } = original
  const before = currentText(original, language)
  const source = id === '$' ? message.text : asIcu(message)
  const corrected = target.corrections.get(id) ?? source
  const earlier = earlierSource(entry, original, [source, corrected])
  // Whoever edits both the source and a translation in a sheet translates the edited source.
  const shown = cell ? entry.source : entry.source && source
  const madeFrom = earlier ?? shown ?? corrected

  // Some systems save é as an e and an accent, which is no edit.
  if (text.normalize() === before?.normalize() && !entry.fault) {
    const isConfirmed = !entry.isFuzzy && earlier === undefined && entry.notes?.includes(REWORDED_NOTE)
    return { outcome: 'unchanged', findings: [], before, madeFrom: isConfirmed ? madeFrom : undefined }
  }
  if (language === base && !target.includeDefault) {
    const fix = `Give --include-default to take this text: ${JSON.stringify(text)}`
    return left('It is in the default language, which a merge changes only when told to.', fix)
  }
  const unfinished = judgeText(entry, { source, before }, target.keepSame)
  if (unfinished) return unfinished

  const locale = `${toLocale(entry.language)}`
  const isJson = base.catalogs.get(namespace)?.isJson
  const findings = id === '$' ? [] : reviewMessage({ kind: 'icu', text }, locale, message, isJson)
  if (findings.some(({ severity }) => severity === 'error')) return { outcome: 'left', findings }
  const held = judgePlace(entry, original, target) ?? judgeAge(entry, before, earlier)
  if (held) return held

  if (earlier !== undefined)
    findings.push(review({ message: translatedFrom(earlier), fix: 'Check that it still fits.' }))
  if (cell && !cell.exported && before !== undefined) findings.push(review(NO_FINGERPRINT))
  if (cell && hasOuterSpace(text) && !hasOuterSpace(before ?? source)) findings.push(review(OUTER_SPACE))
  if (entry.doubt) findings.push(review(entry.doubt))
  return { outcome: 'taken', findings, before, madeFrom }
}
