import { toLocale } from '@intl-state/core/internal/build'
import { keptIn, nameIn, type ReviewedLanguage } from '../check/review-languages.js'
import type { Group } from '../catalogs/tree.js'
import { catalogCode } from './catalog-code.js'
import { lazyCatalogCode } from './lazy-catalog-code.js'
import { SCRIPT } from './link-module.js'
import { omitKeys } from './omit-keys.js'
import { packedCatalogCode } from './packed-catalog-code.js'
import { precompileIcu } from './precompile-icu.js'
import type { ShippedLanguage } from './shipped-languages.js'

export interface ModuleCode {
  /** The imports that `catalog` needs, besides those of `RUNTIME_IMPORT`. */
  imports?: string
  /** An expression for the catalog. */
  catalog: string
  /** An expression for the default language's messages that the catalog lacks. */
  gaps?: string
  /** The code of the language file, if that is a script. `imports` names it as `SCRIPT`. */
  script?: string
}

/** Puts a language's name first in its own catalog. */
export function withName(tree: Group, name: string): Group {
  return { ...tree, children: new Map([['$', { kind: 'text', text: name }], ...tree.children]) }
}

function translationsCode(language: ReviewedLanguage, namespace: string): ModuleCode {
  const catalog = language.catalogs.get(namespace)
  if (!catalog?.script) {
    const kept = keptIn(language, namespace)
    const tree = namespace ? kept : withName(kept, language.name)
    // A namespace is a group, whose keys are all read at once.
    const packed = namespace ? undefined : packedCatalogCode(tree)
    return { catalog: packed ?? lazyCatalogCode(tree) }
  }
  let value = 'catalog'
  if (catalog.omitted.length) value = `${omitKeys.name}(${value}, ${JSON.stringify(catalog.omitted)})`
  if (!namespace && !nameIn(catalog)) value = `{ ...${value}, $: ${JSON.stringify(language.name)} }`
  return {
    imports: `import { ${catalog.script.exportName} as catalog } from '${SCRIPT}'\nimport { omitKeys } from './omit-keys.js'\n`,
    catalog: value,
    script: precompileIcu(catalog.script, `${toLocale(language.code)}`),
  }
}

export function moduleCode(language: ShippedLanguage, namespace: string): ModuleCode {
  const gaps = language.gaps?.get(namespace)
  return { ...translationsCode(language, namespace), gaps: gaps && catalogCode(gaps) }
}
