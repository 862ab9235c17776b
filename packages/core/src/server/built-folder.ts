import { checkManifest, modulePath, modulesOf, type Manifest } from '../loader/manifest.js'
import { IntlError } from '../root/intl-error.js'

export type Encoding = 'br' | 'gzip' | 'identity'

export interface BuiltModule {
  code: string
  hash: string
  bodies: Record<Encoding, Uint8Array>
}

export interface BuiltFolder {
  manifest: Manifest
  /** By `modulePath`. */
  modules: Map<string, BuiltModule>
}

/** Reads all that `intl-state build` wrote into memory, so that no request ever names a file. */
export function readBuiltFolder(folder: string | URL): BuiltFolder {
  // Not imported, so that the rest of this entry can be bundled for runtimes that have no file system.
  const { readFileSync } = process.getBuiltinModule('node:fs')
  const { fileURLToPath } = process.getBuiltinModule('node:url')
  const root = typeof folder === 'string' ? folder : fileURLToPath(folder)

  function read<T>(file: string, decode: (bytes: Buffer) => T): T {
    try {
      return decode(readFileSync(`${root}/${file}`))
    } catch (cause) {
      const message = `Could not read ${file} in ${root}: ${(cause as Error).message}. Run intl-state build.`
      throw new IntlError('INVALID_MANIFEST', message, { cause })
    }
  }

  const manifest: Manifest = read('manifest.json', (bytes) => JSON.parse(new TextDecoder().decode(bytes)))
  checkManifest(manifest)
  const modules = new Map<string, BuiltModule>()
  for (const [code, namespace, { hash }] of modulesOf(manifest)) {
    const path = modulePath(code, namespace)
    const body = (suffix: string): Buffer => read(`${path}.${hash}.js${suffix}`, (bytes) => bytes)
    modules.set(path, { code, hash, bodies: { identity: body(''), br: body('.br'), gzip: body('.gz') } })
  }
  return { manifest, modules }
}
