import { checkManifest, modulePath, modulesOf, type Manifest } from '../loader/manifest.js'
import { IntlError } from '../root/error/intl-error.js'
import { toLocale } from '../root/match/language-code.js'
import type { Encoding } from './choose-encoding.js'

/** A module's file, such as `fr/settings.5f0c1a9be2.js`. */
export const HASHED_FILE = /^(.+)\.([\da-f]{8,})\.js$/

export interface BuiltModule {
  /** As `modulePath` gives it. */
  path: string
  locale: string
  hash: string
  bodies: Record<Encoding, Uint8Array>
}

/**
 * What `intl-state build` wrote. The current modules are read at once, and those of earlier builds when
 * first asked for. Their names are listed at once too, so no request ever names a file.
 */
export class BuiltFolder {
  readonly manifest: Manifest
  /** By path. */
  readonly current = new Map<string, BuiltModule>()

  // Not imported, so that the rest of this entry can be bundled for runtimes that have no file system.
  readonly #fs = process.getBuiltinModule('node:fs')
  readonly #root: string
  /** By file. A module that is not read yet has no value. */
  readonly #hashed = new Map<string, BuiltModule | undefined>()

  constructor(folder: string | URL) {
    const { fileURLToPath } = process.getBuiltinModule('node:url')
    const { resolve } = process.getBuiltinModule('node:path')
    this.#root = resolve(typeof folder === 'string' ? folder : fileURLToPath(folder))
    this.manifest = this.#read('manifest.json', (bytes) => JSON.parse(new TextDecoder().decode(bytes)))
    checkManifest(this.manifest)
    for (const file of this.#listModules()) this.#hashed.set(file, undefined)
    for (const [code, namespace, { hash }] of modulesOf(this.manifest)) {
      const module = this.#readModule(modulePath(code, namespace), hash)
      this.current.set(module.path, module)
    }
  }

  /** The module with this very hash, of any build that the folder holds. */
  exact(path: string, hash: string): BuiltModule | undefined {
    const file = `${path}.${hash}.js`
    if (!this.#hashed.has(file)) return undefined
    try {
      return this.#hashed.get(file) ?? this.#readModule(path, hash)
    } catch {
      // A build has removed it since the server started.
      return undefined
    }
  }

  /** A module comes in three encodings, which tells it from any other script in the folder. */
  #listModules(): string[] {
    const modulesIn = (folder: string, recursive: boolean): string[] => {
      const names = this.#fs.readdirSync(`${this.#root}/${folder}`, { recursive, encoding: 'utf8' })
      const files = new Set(names.map((name) => folder + name.replaceAll('\\', '/')))
      return [...files].filter(
        (file) => HASHED_FILE.test(file) && files.has(`${file}.br`) && files.has(`${file}.gz`),
      )
    }
    const languages = modulesIn('', false)
    const folders = new Set(languages.map((file) => file.replace(HASHED_FILE, '$1/')))
    const namespaces = [...folders]
      .filter((folder) => this.#fs.existsSync(`${this.#root}/${folder}`))
      .flatMap((folder) => modulesIn(folder, true))
    return [...languages, ...namespaces]
  }

  #readModule(path: string, hash: string): BuiltModule {
    const file = `${path}.${hash}.js`
    const body = (suffix: string): Uint8Array => this.#read(file + suffix, (bytes) => bytes)
    const bodies = { identity: body(''), br: body('.br'), gzip: body('.gz') }
    const module = { path, locale: `${toLocale(path.split('/')[0]!)}`, hash, bodies }
    this.#hashed.set(file, module)
    return module
  }

  #read<T>(file: string, decode: (bytes: Uint8Array) => T): T {
    try {
      return decode(this.#fs.readFileSync(`${this.#root}/${file}`))
    } catch (cause) {
      const message = `Could not read ${file} in ${this.#root}: ${(cause as Error).message}. Run intl-state build.`
      throw new IntlError('INVALID_MANIFEST', message, { cause })
    }
  }
}
