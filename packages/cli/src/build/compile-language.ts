import { createHash } from 'node:crypto'
import { MANIFEST_FORMAT, modulePath } from '@intl-state/core/internal/build'
import { keptIn, type ReviewedLanguage } from '../check/review-languages.js'
import { countMessages } from '../catalogs/tree.js'
import { withLeastRuntime } from './catalog-code.js'
import { linkModule } from './link-module.js'
import { moduleCode } from './module-code.js'

export interface BuiltModule {
  namespace: string
  /** Without hash or extension. */
  path: string
  hash: string
  complete: boolean
  bytes: Uint8Array
}

export interface BuiltLanguage {
  code: string
  name: string
  /** The language's own first. */
  modules: BuiltModule[]
}

/** Makes a module export its hash, by which a page knows a catalog from another deploy. */
function withHash(linked: Uint8Array): Pick<BuiltModule, 'hash' | 'bytes'> {
  // The format counts, because caches keep the same text in format 1, without this export, for ever.
  const hash = createHash('sha256').update(`${MANIFEST_FORMAT}`).update(linked).digest('hex').slice(0, 10)
  return { hash, bytes: Buffer.concat([linked, Buffer.from(`export const hash="${hash}";\n`)]) }
}

export async function compileLanguage(
  language: ReviewedLanguage,
  base: ReviewedLanguage,
  codeOf = moduleCode,
): Promise<BuiltLanguage> {
  const { code, name, catalogs } = language
  const modules = [...new Set(['', ...catalogs.keys()])].map(async (namespace) => {
    // What is kept of a translation is a subset of the default, so equal counts mean equal keys.
    const complete = countMessages(keptIn(language, namespace)) === countMessages(keptIn(base, namespace))
    const { entry, script } = codeOf(language, namespace)
    const linked = await linkModule(
      withLeastRuntime(`${entry}\nexport const complete = ${complete}`),
      script && withLeastRuntime(script),
    )
    return { namespace, path: modulePath(code, namespace), complete, ...withHash(linked) }
  })
  return { code, name, modules: await Promise.all(modules) }
}
