import type { Problem } from '../../problem.js'
import type { ReviewedLanguage } from '../../check/review-languages.js'
import { isUntouched } from '../formats/sheet/fingerprints.js'
import { keysOf, type Original } from '../originals.js'
import { originalFinder } from './find-originals.js'
import { currentText, judgeEntry } from './judge-entry.js'
import { judgeStray } from './judge-stray.js'
import type { Returned } from './place-entries.js'
import { left, type Target, type Verdict } from './verdict.js'
import { holdCopies, settleRivals, type Offer } from './weigh-offers.js'

/** A translation that is to be written. */
export interface Taken {
  language: string
  original: Original
  text: string
  before?: string
  /** The source that it was translated from. */
  madeFrom: string
}

export interface Judged {
  taken: Taken[]
  /** The translations that went out for review, and came back unchanged and marked as finished. */
  confirmed: Taken[]
  passedOver: Record<Exclude<Verdict['outcome'], 'taken'>, number>
  problems: Problem[]
}

function keyOf({ namespace, path, source }: Returned): string | undefined {
  return path && source === undefined ? keysOf({ namespace, path }).join('.') : (path?.[0] ?? source)
}

/**
 * "Open" may be both a verb and the state of a door. An entry that is known only by that source cannot say which
 * it means, so it must not replace translations that tell the two apart.
 */
function offersOf(entry: Returned, originals: Original[], target: Target): Offer[] {
  const texts = new Set(originals.flatMap((original) => currentText(original, target.language) ?? []))
  const isUnclear = texts.size > 1 && !entry.references?.some((key) => originals.some(({ id }) => id === key))
  return originals.map((original) => {
    const verdict = judgeEntry(entry, original, target)
    if (!isUnclear || verdict.outcome !== 'taken' || verdict.before === undefined)
      return { entry, original, verdict }
    const message = 'It has no key, and its source belongs to several messages whose translations differ.'
    return { entry, original, verdict: left(message, 'Give it its key, as msgctxt or resname.') }
  })
}

/** Sorts returned entries into those to write and those to report. */
export function judgeReturned(
  entries: Returned[],
  languages: ReviewedLanguage[],
  { keepSame, includeDefault }: Pick<Target, 'keepSame' | 'includeDefault'>,
): Judged {
  const base = languages[0]!
  const find = originalFinder(base)
  const byCode = new Map(languages.map((language) => [language.code, language]))
  const passedOver = { unchanged: 0, untranslated: 0, left: 0 }
  const judged: Judged = { taken: [], confirmed: [], passedOver, problems: [] }

  function report({ file, line, language }: Returned, key: string | undefined, verdict: Verdict): void {
    if (verdict.outcome !== 'taken') passedOver[verdict.outcome]++
    for (const finding of verdict.findings) judged.problems.push({ ...finding, file, line, language, key })
  }

  function usableOffers(entry: Returned, corrections: Target['corrections']): Offer[] {
    // A cell that nobody edited says nothing, even if the catalog has moved on since the export.
    if (!entry.text.trim() || isUntouched(entry)) {
      passedOver[entry.text.trim() ? 'unchanged' : 'untranslated']++
      return []
    }
    const target = { base, language: byCode.get(entry.language), keepSame, includeDefault, corrections }
    const originals = find(entry)
    if (!originals.length) report(entry, keyOf(entry), judgeStray(entry, target))
    return offersOf(entry, originals, target).filter(({ original, verdict }) => {
      const isUsable = verdict.outcome === 'taken' || verdict.outcome === 'unchanged'
      if (!isUsable) report(entry, original.id, verdict)
      return isUsable
    })
  }

  function judgeAll(some: Returned[], corrections: Target['corrections']): void {
    const settled = settleRivals(some.flatMap((entry) => usableOffers(entry, corrections)))
    for (const { entry, original, verdict } of keepSame ? settled : holdCopies(settled, base.code)) {
      report(entry, original.id, verdict)
      const { outcome, before, madeFrom } = verdict
      if (madeFrom === undefined) continue
      const text = outcome === 'taken' ? entry.text : before!
      const list = outcome === 'taken' ? judged.taken : judged.confirmed
      list.push({ language: entry.language, original, text, before, madeFrom })
    }
  }

  // The default language comes first, since a translation may have been made from its corrected text.
  const isDefault = ({ language }: Returned): boolean => language === base.code
  judgeAll(entries.filter(isDefault), new Map())
  const corrections = new Map(judged.taken.map(({ original, text }) => [original.id, text]))
  const translations = entries.filter((entry) => !isDefault(entry))
  judgeAll(translations, corrections)
  return judged
}
