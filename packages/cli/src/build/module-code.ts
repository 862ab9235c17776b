import { toLocale } from '@intl-state/core/internal/build'
import { keptIn, nameIn, type ReviewedLanguage } from '../check/review-languages.js'
import type { Group } from '../catalogs/tree.js'
import { RUNTIME_IMPORT } from './catalog-code.js'
import { lazyCatalogCode } from './lazy-catalog-code.js'
import { SCRIPT } from './link-module.js'
import { omitKeys } from './omit-keys.js'
import { packedCatalogCode } from './packed-catalog-code.js'
import { precompileIcu } from './precompile-icu.js'

export interface ModuleCode {
  /** Exports the catalog as its default. */
  entry: string
  script?: string
}

/** Puts a language's name first in its own catalog. */
export function withName(tree: Group, name: string): Group {
  return { ...tree, children: new Map([['$', { kind: 'text', text: name }], ...tree.children]) }
}

export function moduleCode(language: ReviewedLanguage, namespace: string): ModuleCode {
  const catalog = language.catalogs.get(namespace)
  if (!catalog?.script) {
    const kept = keptIn(language, namespace)
    const tree = namespace ? kept : withName(kept, language.name)
    // A namespace is a group, whose keys are all read at once.
    const packed = namespace ? undefined : packedCatalogCode(tree)
    return { entry: `${RUNTIME_IMPORT}export default ${packed ?? lazyCatalogCode(tree)}` }
  }
  let value = 'catalog'
  if (catalog.omitted.length) value = `${omitKeys.name}(${value}, ${JSON.stringify(catalog.omitted)})`
  if (!namespace && !nameIn(catalog)) value = `{ ...${value}, $: ${JSON.stringify(language.name)} }`
  return {
    entry: `import { ${catalog.script.exportName} as catalog } from '${SCRIPT}'\nimport { omitKeys } from './omit-keys.js'\nexport default ${value}`,
    script: precompileIcu(catalog.script.code, `${toLocale(language.code)}`),
  }
}
