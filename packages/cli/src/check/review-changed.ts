import { messagesOf, type Group, type Message } from '../catalogs/tree.js'
import type { Finding } from '../problem.js'
import type { WorkCache } from '../work-cache.js'
import { reviewCatalog } from './review-catalog.js'
import { reviewMessage } from './review-message.js'

/** The `translatedAs` of the default's messages, by their place in the catalog. */
type Narrowing = Record<number, Message['translatedAs']>

function narrowingOf(originals: Message[]): string {
  const narrowing: Narrowing = {}
  originals.forEach(({ translatedAs }, at) => translatedAs && (narrowing[at] = translatedAs))
  return JSON.stringify(narrowing)
}

function restore(originals: Message[], json: string): void {
  const narrowing: Narrowing = JSON.parse(json)
  originals.forEach((message, at) => (message.translatedAs = narrowing[at]))
}

/**
 * Makes a `reviewMessage` for one translated catalog. An edit of the default language has every catalog reviewed
 * again, and this skips each message whose original still reads the same.
 */
function messageReviewer(): typeof reviewMessage {
  const reviews = new WeakMap<Message, Pick<Message, 'kind' | 'text'> & { findings: Finding[] }>()

  return (message, locale, original, isTypeGenerated) => {
    const last = reviews.get(message)
    // A review that reads or writes `translatedAs` depends on the other languages, so it is never skipped.
    if (last && last.kind === original?.kind && last.text === original.text && !original.translatedAs)
      return last.findings
    const findings = reviewMessage(message, locale, original, isTypeGenerated)
    if (original && !original.translatedAs)
      reviews.set(message, { kind: original.kind, text: original.text, findings })
    return findings
  }
}

/**
 * Makes a `reviewCatalog` for one pass over the languages. It skips a catalog if neither that nor its model has changed.
 *
 * The review of a translation also writes `translatedAs` into the default's messages, and the next review reads it.
 * So that state is both an input and a result here. Otherwise a type would stay narrow after the translation that
 * narrowed it was rewritten.
 */
export function reviewChanged(cache: WorkCache): typeof reviewCatalog {
  const models = new Map<Group, { originals: Message[]; narrowing: string }>()

  return (catalog, language, model, keepBlanks) => {
    const state = model && models.get(model.kept)
    const review = cache.reuse(
      `remember ${catalog.file}`,
      [catalog, language, model?.isJson],
      messageReviewer,
    )
    const inputs = [catalog, language, model, keepBlanks, state?.narrowing]
    const { reviewed, originals, narrowing } = cache.reuse(`review ${catalog.file}`, inputs, () => {
      const reviewed = reviewCatalog(catalog, language, model, keepBlanks, review)
      if (model)
        return { reviewed, originals: state?.originals ?? [], narrowing: narrowingOf(state?.originals ?? []) }
      return {
        reviewed,
        originals: [...messagesOf(reviewed.kept)].map(([, message]) => message),
        narrowing: '{}',
      }
    })
    restore(originals, narrowing)
    models.set((model ?? reviewed).kept, { originals, narrowing })
    return reviewed
  }
}
