import { readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { promisify } from 'node:util'
import { brotliCompress, brotliDecompressSync, constants, gzip } from 'node:zlib'
import type { WorkCache } from '../work-cache.js'
import type { BuiltModule } from './compile-language.js'

export type OutputFile = [path: string, content: string | Uint8Array]

// Brotli's best takes over a second for each megabyte, and its sixth level a twentieth of that.
const BEST_BROTLI_BYTES = 2e6

export function hashedFile({ path, hash }: Pick<BuiltModule, 'path' | 'hash'>): string {
  return `${path}.${hash}.js`
}

function earlierBrotli(file: string, bytes: Uint8Array): Uint8Array | undefined {
  try {
    const compressed = readFileSync(file)
    return brotliDecompressSync(compressed, { maxOutputLength: bytes.length }).equals(bytes)
      ? compressed
      : undefined
  } catch {
    return undefined
  }
}

/** Each module under its hash, in three encodings, and then each module's stable name. */
export async function moduleFiles(
  modules: BuiltModule[],
  out: string,
  cache: WorkCache,
): Promise<OutputFile[]> {
  const size = modules.reduce((sum, { bytes }) => sum + bytes.length, 0)
  const params = { [constants.BROTLI_PARAM_QUALITY]: size > BEST_BROTLI_BYTES ? 6 : 11 }
  async function encodings(module: BuiltModule): Promise<OutputFile[]> {
    const file = hashedFile(module)
    const { bytes } = module
    const brotli =
      earlierBrotli(join(out, `${file}.br`), bytes) ?? (await promisify(brotliCompress)(bytes, { params }))
    const gzipped = await promisify(gzip)(bytes, { level: 9 })
    // This byte of the header names the operating system; 255 is "unknown".
    gzipped[9] = 255
    return [
      [file, bytes],
      [`${file}.br`, brotli],
      [`${file}.gz`, gzipped],
    ]
  }
  const hashed = modules.map((module) =>
    cache.reuse(`compress ${module.path}`, [module], () => encodings(module)),
  )
  const aliases = modules.map((module): OutputFile => [
    `${module.path}.js`,
    `export{default,complete,hash${module.carriesGaps ? ',gaps' : ''}}from${JSON.stringify(`./${posix.basename(hashedFile(module))}`)};\n`,
  ])
  return [...(await Promise.all(hashed)).flat(), ...aliases]
}
