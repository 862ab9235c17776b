import type { Problem } from '../../problem.js'
import type { ReviewedLanguage } from '../../check/review-languages.js'
import { nodeAt } from '../../catalogs/tree.js'
import { asIcu, keysOf, type Original } from '../originals.js'
import { originalFinder } from './find-originals.js'
import { judgeEntry, left, type Target, type Verdict } from './judge-entry.js'
import type { Returned } from './read-returned.js'

/** A translation that is to be written. */
export interface Taken {
  language: string
  original: Original
  text: string
  before?: string
}

export interface Judged {
  taken: Taken[]
  passedOver: Record<Exclude<Verdict['outcome'], 'taken'>, number>
  problems: Problem[]
}

function judgeStray({ namespace, path = [], text }: Returned, { base, language }: Target): Verdict {
  const own = nodeAt(language?.catalogs.get(namespace)?.tree, path)
  if (own && own.kind !== 'group' && asIcu(own) === text) return { outcome: 'unchanged', findings: [] }
  const model = base.catalogs.get(namespace)?.kept
  const isMessage = (_: string, cut: number): boolean =>
    (nodeAt(model, path.slice(0, cut))?.kind ?? 'group') !== 'group'
  if (path.length && (nodeAt(model, path) || path.some(isMessage))) {
    const message = 'The default language has another shape at this key.'
    return left(message, 'Give it that shape.', { severity: 'error', code: 'WRONG_SHAPE' })
  }
  const fix = `If it was renamed, give this text its new key: ${JSON.stringify(text)}`
  return left('The default language has no such key.', fix, { code: 'STALE_KEY' })
}

/** Sorts returned entries into those to write and those to report. */
export function judgeReturned(
  entries: Returned[],
  languages: ReviewedLanguage[],
  keepSame?: boolean,
): Judged {
  const base = languages[0]!
  const find = originalFinder(base)
  const byCode = new Map(languages.map((language) => [language.code, language]))
  const targetOf = ({ language }: Returned): Target => ({ base, language: byCode.get(language), keepSame })
  const judged: Judged = { taken: [], passedOver: { unchanged: 0, untranslated: 0, left: 0 }, problems: [] }

  function record({ file, line, language }: Returned, key: string | undefined, verdict: Verdict): void {
    if (verdict.outcome !== 'taken') judged.passedOver[verdict.outcome]++
    for (const finding of verdict.findings) judged.problems.push({ ...finding, file, line, language, key })
  }

  // Each message's usable entries. There may be several, as when two versions of a file came back.
  const offers = new Map<string, { entry: Returned; original: Original; verdict: Verdict }[]>()
  for (const entry of entries) {
    if (!entry.text.trim()) {
      judged.passedOver.untranslated++
      continue
    }
    const originals = find(entry, entry.namespace)
    if (!originals.length) {
      const { namespace, path, source } = entry
      const key = path && source === undefined ? keysOf({ namespace, path }).join('.') : (path?.[0] ?? source)
      record(entry, key, judgeStray(entry, targetOf(entry)))
    }
    for (const original of originals) {
      const verdict = judgeEntry(entry, original, targetOf(entry))
      const slot = `${entry.language} ${original.id}`
      if (verdict.outcome !== 'taken' && verdict.outcome !== 'unchanged') record(entry, original.id, verdict)
      else offers.set(slot, [...(offers.get(slot) ?? []), { entry, original, verdict }])
    }
  }

  for (const all of offers.values()) {
    const { entry, original, verdict } = all.find((offer) => offer.verdict.outcome === 'taken') ?? all[0]!
    const rival = all.find((offer) => offer.entry.text !== entry.text)?.entry
    if (rival) {
      const message = `${rival.file}:${rival.line} has another translation of it, so neither was merged.`
      record(
        entry,
        original.id,
        left(message, 'Remove the wrong one.', { severity: 'error', code: 'DUPLICATE_KEY' }),
      )
      continue
    }
    record(entry, original.id, verdict)
    if (verdict.outcome === 'taken') {
      judged.taken.push({ language: entry.language, original, text: entry.text, before: verdict.before })
    }
  }
  return judged
}
