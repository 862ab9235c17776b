import { toLocale, type Branches, type Part, type Pattern } from '@intl-state/core/internal/build'
import { keptIn, type ReviewedLanguage } from '../check/review-languages.js'
import type { Message } from '../catalogs/tree.js'
import { catalogCode, messageCode } from './catalog-code.js'
import { SCRIPT } from './link-module.js'
import { moduleCode, withName, type ModuleCode } from './module-code.js'
import { pseudoFunction } from './pseudo-function.js'
import { pseudoText } from './pseudo-text.js'

function pseudoPattern(pattern: Pattern): Pattern {
  return pattern.map((part): Part => {
    if (typeof part === 'string') return pseudoText(part)
    if (part[0] === 'tag') return ['tag', part[1], pseudoPattern(part[2])]
    const [kind, name, branches, ...rest] = part
    if (!Array.isArray(branches)) return part
    const accented: Branches = branches.map(([selector, inner]) => [selector, pseudoPattern(inner)])
    return [kind, name, accented, ...rest] as Part
  })
}

/** The brackets show where text is cut off, and where a sentence is pieced together. */
function pseudoCode({ kind, text, compiled = text }: Message, path: string[]): string {
  if (kind === 'function') return `pseudo(catalog${path.map((key) => `[${JSON.stringify(key)}]`).join('')})`
  if (typeof compiled === 'object') return messageCode(['[', ...pseudoPattern(compiled), ']'])
  return messageCode(compiled.trim() ? `[${pseudoText(compiled)}]` : compiled)
}

/** The default language under the region `XA`, which Android and Chromium use for the same purpose. */
export function pseudoLanguage(base: ReviewedLanguage): ReviewedLanguage {
  const { language, script } = toLocale(base.code)
  const code = [language, script, 'XA'].filter(Boolean).join('-')
  return { ...base, code, name: `[${pseudoText(base.name)}]` }
}

export function pseudoModuleCode(language: ReviewedLanguage, namespace: string): ModuleCode {
  const kept = keptIn(language, namespace)
  const value = catalogCode(namespace ? kept : withName(kept, language.name), (message, path) =>
    !namespace && path[0] === '$' ? messageCode(message.text) : pseudoCode(message, path),
  )
  const script = language.catalogs.get(namespace)?.script
  const imports = script && [
    `import { ${script.exportName} as catalog } from '${SCRIPT}'\n`,
    // Naming it by its value keeps its file in this package's build.
    `import { ${pseudoFunction.name} as pseudo } from './pseudo-function.js'\n`,
  ]
  return {
    imports: imports?.join(''),
    catalog: value,
    script: script && moduleCode(language, namespace).script,
  }
}
