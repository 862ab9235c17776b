import { toLocale } from '@intl-state/core/internal/build'
import { asIcu, type Original } from '../originals.js'
import type { Returned } from './place-entries.js'
import { left, type Verdict } from './verdict.js'

/** An entry that could be used for a message. */
export interface Offer {
  entry: Returned
  original: Original
  verdict: Verdict
}

function groupedBy(offers: Offer[], idOf: (offer: Offer) => string): Offer[][] {
  const groups = new Map<string, Offer[]>()
  for (const offer of offers) {
    const id = idOf(offer)
    if (!groups.has(id)) groups.set(id, [])
    groups.get(id)!.push(offer)
  }
  return [...groups.values()]
}

/** Leaves one offer for each message. There may be several, as when two versions of a file came back. */
export function settleRivals(offers: Offer[]): Offer[] {
  return groupedBy(offers, ({ entry, original }) => `${entry.language} ${original.id}`).map((all) => {
    const offer =
      all.find(({ verdict }) => verdict.outcome === 'taken') ??
      all.find(({ verdict }) => verdict.madeFrom) ??
      all[0]!
    const rival = all.find(({ entry }) => entry.text !== offer.entry.text)?.entry
    if (!rival) return offer
    const message = `${rival.file}:${rival.line} has another translation of it, so neither was merged.`
    return {
      ...offer,
      verdict: left(message, 'Remove the wrong one.', { severity: 'error', code: 'DUPLICATE_KEY' }),
    }
  })
}

function isCopy({ entry, original }: Offer): boolean {
  const words = entry.text.replace(/\{\w+\}/g, '')
  return /\p{L}/u.test(words) && (entry.text === entry.source || entry.text === asIcu(original.message))
}

/**
 * "OK" may well be French for "OK". But where most of a file's new text is its source, a tool has filled the gaps
 * with the source, and merging that would hide them. A regional form of the default language is rightly so alike.
 */
export function holdCopies(offers: Offer[], defaultCode: string): Offer[] {
  const taken = offers.filter(({ verdict }) => verdict.outcome === 'taken')
  const held = new Map<Offer, Verdict>()
  for (const group of groupedBy(taken, ({ entry }) => `${entry.language} ${entry.file}`)) {
    const copies = group.filter(isCopy)
    if (copies.length < 2 || copies.length * 2 <= group.length) continue
    if (toLocale(group[0]!.entry.language).language === toLocale(defaultCode).language) continue
    const message = `${copies.length} of the ${group.length} new texts in this file equal their source, as this one does. None of those was merged.`
    const warning = left(message, 'If they are right, give --keep-same.')
    copies.forEach((offer, at) => held.set(offer, at ? { outcome: 'left', findings: [] } : warning))
  }
  return offers.map((offer) => ({ ...offer, verdict: held.get(offer) ?? offer.verdict }))
}
