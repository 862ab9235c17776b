import type { Node } from 'oxc-parser'
import { exportsOf } from './exports.js'
import { writtenName } from './expressions.js'
import type { Script } from './script.js'

/** A node, and the file that it is in. */
export interface Place {
  source: Script
  node: Node
}

/** Gives the app's file that an import names, or nothing for a package. */
export type OpenImport = (specifier: string, importer: Script) => Promise<Script | undefined>

/**
 * Finds the expression or the function that a name stands for, through constants, imports and re-exports.
 * Where the way cannot be followed, it gives the last name that it reached.
 */
export async function followValue(start: Place, open: OpenImport): Promise<Place> {
  // Two files may import the same name from each other.
  const seen = new Set<string>()

  async function exported(importer: Script, from: string, name: string): Promise<Place | undefined> {
    const source = await open(from, importer)
    if (!source || seen.has(`${source.file}:${name}`)) return undefined
    seen.add(`${source.file}:${name}`)
    const own = exportsOf(source).find((one) => one.name === name)
    if (own) return follow({ source, node: own.value })
    for (const { specifiers, source: next } of source.all('ExportNamedDeclaration')) {
      const passed = specifiers.find((specifier) => writtenName(specifier.exported) === name)
      if (passed && next) return exported(source, next.value, writtenName(passed.local) ?? name)
    }
    for (const all of source.all('ExportAllDeclaration')) {
      const found = all.exported ? undefined : await exported(source, all.source.value, name)
      if (found) return found
    }
    return undefined
  }

  async function follow({ source, node: written }: Place): Promise<Place> {
    const node = source.valueOf(written)
    const declaration = source.declarationOf(node)
    if (declaration?.type === 'FunctionDeclaration' && declaration.id?.name === writtenName(node))
      return { source, node: declaration }
    const imported = source.importOf(node)
    const found = imported?.name ? await exported(source, imported.from, imported.name) : undefined
    return found ?? { source, node }
  }

  return follow(start)
}
