import type { ErrorHandler } from '@intl-state/core'
import type { CatalogModule } from '@intl-state/core/internal/store'

export interface ChunkModule {
  default(...helpers: unknown[]): CatalogModule
}

export type BundledChunk = [
  code: string,
  namespace: string,
  complete: boolean,
  load: () => Promise<ChunkModule>,
  helpers: unknown[],
  carriesGaps: boolean,
]

/** What the plugin tells a page about its languages. */
export interface Bundle {
  /** Each language's own name by its code, the default first. */
  names: Record<string, string>
  chunks: BundledChunk[]
  timeout?: number
  errorHandler?: ErrorHandler
}
