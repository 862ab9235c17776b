import { dirname, join } from 'node:path'
import { moduleId, moduleName } from '../../app-code/edit/module-paths.js'

const TYPE_IMPORT = /\b(import|export) type [^'";=]*['"][^'"]*['"]/g
const IMPORT = /\b(?:from|import|require)[\s(]*['"]([^'"\n]+)['"]/g

/** Finds the app's files that an import may name, without reading the aliases of its bundler. */
export class ModuleFinder {
  readonly #texts: ReadonlyMap<string, string>
  readonly #byName = new Map<string, string[]>()

  constructor(texts: ReadonlyMap<string, string>) {
    this.#texts = texts
    for (const file of texts.keys()) {
      const name = moduleName(file)
      if (!this.#byName.has(name)) this.#byName.set(name, [])
      this.#byName.get(name)!.push(file)
    }
  }

  /** An alias, such as `@/ui/button` or `@ui/button`, may name any file whose path ends as it does. */
  find(specifier: string, importer: string): string[] {
    const isRelative = specifier.startsWith('.')
    const tail = specifier.replace(/^[@~#$]\/?|(\/index)?(\.[cm]?[jt]sx?)?$/g, '')
    const path = join(dirname(importer), isRelative ? specifier : tail)
    const candidates = this.#byName.get(moduleName(path)) ?? []
    if (isRelative) return candidates.filter((file) => moduleId(file) === moduleId(path))
    return candidates.filter((file) => moduleId(file).replaceAll('\\', '/').endsWith(`/${tail}`))
  }

  /** The `roots`, and all that they may load, lazily too. It does not go into the files in `stops`. */
  reachedFrom(roots: Iterable<string>, stops?: Set<string>): Set<string> {
    const reached = new Set(roots)
    for (const file of reached) {
      const imports = [...this.#texts.get(file)!.replace(TYPE_IMPORT, '').matchAll(IMPORT)]
      for (const other of imports.flatMap(([, path]) => this.find(path!, file))) {
        if (!stops?.has(other)) reached.add(other)
      }
    }
    return reached
  }
}
