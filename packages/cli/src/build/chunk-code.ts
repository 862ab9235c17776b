import type { ImportDeclaration, ModuleExportName } from 'oxc-parser'
import { parseCode } from '../app-code/parse-code.js'
import { leastRuntime, RUNTIME_IMPORT } from './catalog-code.js'
import { linkModule } from './link-module.js'
import type { ModuleCode } from './module-code.js'

/** Something that a catalog needs from core. `name` is `*` for a whole entry. */
export interface Helper {
  entry: string
  name: string
}

export interface ChunkCode {
  /** A module whose default export takes the helpers, in order, and gives `{ default, gaps }`. */
  source: string
  helpers: Helper[]
}

const CORE = '@intl-state/core'

function nameOf(node: ModuleExportName): string {
  return node.type === 'Identifier' ? node.name : node.value
}

function importedName(specifier: ImportDeclaration['specifiers'][number]): string {
  if (specifier.type === 'ImportSpecifier') return nameOf(specifier.imported)
  return specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*'
}

/** Turns esbuild's output into a function: its imports become the parameters, and its export the result. */
async function asFunction(module: string): Promise<ChunkCode> {
  const { body } = (await parseCode('chunk.js', module)).program
  const statements: string[] = []
  const imports: [local: string, helper: Helper][] = []
  let result = ''
  for (const node of body) {
    if (node.type === 'ImportDeclaration') {
      const entry = node.source.value
      for (const specifier of node.specifiers)
        imports.push([specifier.local.name, { entry, name: importedName(specifier) }])
    } else if (node.type === 'ExportNamedDeclaration') result = nameOf(node.specifiers[0]!.local)
    else statements.push(module.slice(node.start, node.end))
  }
  const code = statements.join('\n')
  // esbuild keeps the imports of an external module, used or not. Minified names may match by chance.
  const words = new Set([result, ...code.split(/[^\w$]+/)])
  const used = imports.filter(([local]) => words.has(local))
  return {
    source: `export default (${used.map(([local]) => local)}) => {\n${code}\nreturn ${result}\n}\n`,
    helpers: used.map(([, helper]) => helper),
  }
}

/**
 * Writes a catalog for a bundler, with no imports. So its chunk is one request, its hash outlives changes to
 * the app, and the helpers are in the app once.
 */
export async function chunkCode({ imports = '', catalog, gaps, script }: ModuleCode): Promise<ChunkCode> {
  const value = `{default:${catalog}${gaps ? `,gaps:${gaps}` : ''}}`
  if (script === undefined) {
    const names = { __patternMessage: leastRuntime(value), __packedCatalog: 'packedCatalog' }
    const used = Object.entries(names).filter(([local]) => value.includes(local))
    return {
      source: `export default (${used.map(([local]) => local)}) => (${value})\n`,
      helpers: used.map(([, name]) => ({ entry: `${CORE}/internal/build`, name })),
    }
  }
  const entry = `${RUNTIME_IMPORT}${imports}export default ${value}`
  return asFunction(new TextDecoder().decode(await linkModule(entry, script, [CORE])))
}
