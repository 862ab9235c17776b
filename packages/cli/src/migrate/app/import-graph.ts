import { dirname, join } from 'node:path'
import { moduleName, namesFile } from '../../app-code/edit/module-paths.js'

const IMPORT = /^\s*(?:import|export)\b(?!\s+type\b)(?:[^'"`;()=]{0,2000}?\bfrom)?\s*['"]([^'"\n]+)['"]/gm

/** Which of the app's files load which, by their static imports. It reads their text, and parses nothing. */
export class ImportGraph {
  readonly #root: string
  readonly #texts: ReadonlyMap<string, string>
  readonly #filesByName = new Map<string, string[]>()
  readonly #imports = new Map<string, string[]>()

  constructor(root: string, texts: ReadonlyMap<string, string>) {
    this.#root = root
    this.#texts = texts
    for (const file of texts.keys()) {
      const name = moduleName(file)
      this.#filesByName.set(name, [...(this.#filesByName.get(name) ?? []), file])
    }
  }

  /** The app's file that an import names, or nothing for a package. */
  resolve(specifier: string, importer: string): string | undefined {
    const name = moduleName(join(dirname(importer), specifier.replace(/^[~#]/, '')))
    return this.#filesByName.get(name)?.find((file) => namesFile(specifier, importer, file, this.#root))
  }

  importsOf(file: string): string[] {
    if (!this.#imports.has(file)) {
      const found = [...this.#texts.get(file)!.matchAll(IMPORT)]
      this.#imports.set(
        file,
        found.flatMap(([, specifier]) => this.resolve(specifier!, file) ?? []),
      )
    }
    return this.#imports.get(file)!
  }

  /** The file itself, and all that loading it loads. */
  loadedBy(file: string): Set<string> {
    const loaded = new Set([file])
    for (const one of loaded) for (const next of this.importsOf(one)) loaded.add(next)
    return loaded
  }
}
