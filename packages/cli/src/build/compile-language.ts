import { createHash } from 'node:crypto'
import { MANIFEST_FORMAT, modulePath } from '@intl-state/core/internal/build'
import type { ReviewedLanguage } from '../check/review-languages.js'
import type { WorkCache } from '../work-cache.js'
import { RUNTIME_IMPORT, withLeastRuntime } from './catalog-code.js'
import { compileChanged } from './compile-changed.js'
import { linkModule } from './link-module.js'
import { moduleCode } from './module-code.js'
import { isComplete, namespacesOf, type ShippedLanguage } from './shipped-languages.js'

export interface BuiltModule {
  namespace: string
  /** Without hash or extension. */
  path: string
  hash: string
  complete: boolean
  /** The module exports `gaps`. */
  carriesGaps: boolean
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
  language: ShippedLanguage,
  base: ReviewedLanguage,
  cache: WorkCache,
  codeOf = moduleCode,
): Promise<BuiltLanguage> {
  const { code, name } = language
  async function compile(namespace: string): Promise<BuiltModule> {
    const complete = isComplete(language, base, namespace)
    const { imports = '', catalog, gaps, script } = codeOf(language, namespace)
    const exports = [`export default ${catalog}`, `export const complete = ${complete}`]
    if (gaps) exports.push(`export const gaps = ${gaps}`)
    const linked = await linkModule(
      withLeastRuntime(RUNTIME_IMPORT + imports + exports.join('\n')),
      script && withLeastRuntime(script),
    )
    return {
      namespace,
      path: modulePath(code, namespace),
      complete,
      carriesGaps: !!gaps,
      ...withHash(linked),
    }
  }
  const modules = namespacesOf(language).map((namespace) =>
    compileChanged(cache, [language, base, namespace], () => compile(namespace)),
  )
  return { code, name, modules: await Promise.all(modules) }
}
