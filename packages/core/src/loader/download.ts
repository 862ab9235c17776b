import type { IntlError } from '../root/error/intl-error.js'
import { isGroup, type MessageGroup } from '../root/catalog/messages.js'

/** What a download may give: a module's exports, or a named catalog itself. */
export interface CatalogModule {
  default?: unknown
  messages?: unknown
  complete?: unknown
  hash?: unknown
}

/** One language's catalog, or one of its namespaces: how to get it, and how that has gone. */
export interface Download {
  code: string
  /** `''` for the language's own catalog. */
  namespace: string
  load(): Promise<unknown>
  /** It has every message, so the languages behind it in a chain are not needed. */
  complete?: boolean
  url?: string
  /** Whether a module is from another build than the page. */
  isOutdated?(module: CatalogModule): boolean

  held?: 'current' | 'outdated'
  request?: Promise<void>
  /** Ends `request`, when its catalog comes by any way. */
  resolve?: () => void
  failure?: { error: IntlError; at: number }
}

export function catalogIn(module: CatalogModule, namespace: string): MessageGroup {
  const catalog = [module.default, module.messages, !namespace && module].find(
    (value) => isGroup(value) && (namespace || typeof value.$ === 'string'),
  )
  if (!catalog) throw new Error(`it exports no catalog${namespace ? '' : ' with a name in "$"'}`)
  return catalog as MessageGroup
}
