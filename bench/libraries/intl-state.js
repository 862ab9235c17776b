import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from '@intl-state/cli'
import { nest, valuesCode } from '../catalogs/catalog-code.js'
import { functionCall } from '../catalogs/function-code.js'
import { languageMapCode } from './intl-ts.js'

const CORE = `import { Intl as Lang, LanguageMap } from '@intl-state/core'`
const OPEN = 'const open = (language) => new Lang(languageMap, [language])'

/** Function messages, written in a script. */
export const intlState = {
  id: 'intl-state',
  nests: true,
  setup: (catalogs) => `${CORE}\n${languageMapCode(catalogs)}\n${OPEN}`,
  call: functionCall,
}

/** Runs `intl-state build` on the catalogs as JSON files, and gives the built folder. */
export async function buildCatalogs(catalogs, dir, options) {
  for (const [language, messages] of Object.entries(catalogs)) {
    writeFileSync(join(dir, `${language}.json`), JSON.stringify(nest(messages)))
  }
  const out = join(dir, 'built')
  await build({ dir, out, ...options })
  return out
}

/** ICU messages, as `intl-state build` compiles them from JSON. */
export const compiledIcu = {
  id: 'intl-state',
  call: (key, args) => `lang.${key}(${valuesCode(args)})`,
}
