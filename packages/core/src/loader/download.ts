import type { IntlError } from '../root/error/intl-error.js'
import { isGroup, type MessageGroup } from '../root/catalog/messages.js'

/** What a download may give: the exports of a module, or a catalog itself. */
export interface CatalogModule {
  default?: unknown
  messages?: unknown
  complete?: unknown
  /** The default language's messages for the keys that the catalog lacks. */
  gaps?: unknown
  hash?: unknown
}

/** What a loader knows of a catalog before it asks for it. This decides which other catalogs a visitor needs. */
export interface CatalogFacts {
  /** The catalog has every message, so the languages behind it in a chain are not loaded. */
  complete?: boolean
  /** Its module exports `gaps`, the default language's text for what it lacks, so the default is not loaded. */
  carriesGaps?: boolean
}

/** One language's own catalog, or one of its namespaces. It says how to get the catalog, and how that has gone. */
export interface Download extends CatalogFacts {
  code: string
  /** `''` for the language's own catalog. */
  namespace: string
  load(): Promise<unknown>
  url?: string
  /** Whether a module comes from another build than the page. */
  isOutdated?(module: CatalogModule): boolean

  /** Set once the catalog is in the loader's map. */
  held?: 'current' | 'outdated'
  /** The request that is in flight. */
  request?: Promise<void>
  /** Ends `request`. The catalog may come from `replace`, or from an earlier request that answers late. */
  resolve?: () => void
  failure?: { error: IntlError; at: number }
}

/** Finds the catalog among a module's exports. A language's own catalog is known by its name in `$`. */
export function catalogIn(module: CatalogModule, namespace: string): MessageGroup {
  const catalog = [module.default, module.messages, !namespace && module].find(
    (value) => isGroup(value) && (namespace || typeof value.$ === 'string'),
  )
  if (!catalog) throw new Error(`it exports no catalog${namespace ? '' : ' with a name in "$"'}`)
  return catalog as MessageGroup
}
