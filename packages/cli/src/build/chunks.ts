import { createHash } from 'node:crypto'
import { findLanguage } from '../catalogs/language-codes.js'
import type { ReviewedLanguage } from '../check/review-languages.js'
import { WorkCache } from '../work-cache.js'
import { chunkCode, type ChunkCode } from './chunk-code.js'
import { compileChanged } from './compile-changed.js'
import { moduleCode } from './module-code.js'
import { pseudoLanguage, pseudoModuleCode } from './pseudo-language.js'
import { isComplete, namespacesOf, type ShippedLanguage } from './shipped-languages.js'

export type { Helper } from './chunk-code.js'

export interface ChunkOptions {
  /** Adds a pseudo-language, such as `en-XA`: the default one, accented and lengthened. */
  pseudo?: boolean
  /** Makes the default language's text the translation, wherever a JSON catalog has none. */
  fillGaps?: boolean
}

/** One language's own catalog, or one of its namespaces, for a bundler. */
export interface Chunk extends ChunkCode {
  code: string
  /** The language's own name. */
  name: string
  namespace: string
  complete: boolean
  carriesGaps: boolean
  /** Of `source`. */
  hash: string
}

function chunksOfLanguage(
  language: ShippedLanguage,
  base: ReviewedLanguage,
  cache: WorkCache,
  codeOf = moduleCode,
): Promise<Chunk>[] {
  const { code, name } = language
  async function compile(namespace: string): Promise<Chunk> {
    const complete = isComplete(language, base, namespace)
    const carriesGaps = !!language.gaps?.has(namespace)
    const { source, helpers } = await chunkCode(codeOf(language, namespace))
    const hash = createHash('sha256').update(source).digest('hex').slice(0, 10)
    return { code, name, namespace, complete, carriesGaps, source, helpers, hash }
  }
  return namespacesOf(language).map((namespace) =>
    compileChanged(cache, [language, base, namespace], () => compile(namespace)),
  )
}

/** Every catalog of every language, the default's own first. */
export function chunksOf(
  languages: ShippedLanguage[],
  options: Pick<ChunkOptions, 'pseudo'>,
  cache = new WorkCache(),
): Promise<Chunk[]> {
  const base = languages[0]!
  const chunks = languages.flatMap((language) => chunksOfLanguage(language, base, cache))
  if (options.pseudo) {
    const pseudo = pseudoLanguage(base)
    const hasFiles = !!findLanguage(pseudo.code, languages)
    if (!hasFiles) chunks.push(...chunksOfLanguage(pseudo, base, cache, pseudoModuleCode))
  }
  return Promise.all(chunks)
}
