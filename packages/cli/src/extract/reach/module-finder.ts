import { dirname, join } from 'node:path'
import { moduleId, moduleName } from '../../app-code/edit/module-paths.js'

/** Finds the app's files that an import may name, without reading the aliases of its bundler. */
export class ModuleFinder {
  readonly #byName = new Map<string, string[]>()

  constructor(files: Iterable<string>) {
    for (const file of files) {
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
}
