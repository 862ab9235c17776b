import { messagesOf, type Group, type Message } from '../catalogs/tree.js'
import type { WorkCache } from '../work-cache.js'
import { reviewCatalog } from './review-catalog.js'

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
    const inputs = [catalog, language, model, keepBlanks, state?.narrowing]
    const { reviewed, originals, narrowing } = cache.reuse(`review ${catalog.file}`, inputs, () => {
      const reviewed = reviewCatalog(catalog, language, model, keepBlanks)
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
