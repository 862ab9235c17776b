import { createHash } from 'node:crypto'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { brotliCompressSync, gzipSync } from 'node:zlib'
import { onTestFinished } from 'vitest'

/** Writes a built folder by hand, from `{ 'fr/settings': [catalog, complete] }`. The first is the default. */
export function builtFolder(modules, { format = 1 } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'built '))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const write = (file, content) => {
    mkdirSync(dirname(join(folder, file)), { recursive: true })
    writeFileSync(join(folder, file), content)
  }
  const manifest = { format, default: Object.keys(modules)[0], languages: {} }
  for (const [path, [catalog, complete]] of Object.entries(modules)) {
    const body = `export default ${JSON.stringify(catalog)}; export const complete = ${complete}`
    const hash = createHash('sha256').update(body).digest('hex').slice(0, 8)
    const source = format === 1 ? body : `${body}; export const hash = '${hash}'`
    write(`${path}.js`, source)
    write(`${path}.${hash}.js`, source)
    write(`${path}.${hash}.js.br`, brotliCompressSync(source))
    write(`${path}.${hash}.js.gz`, gzipSync(source))
    const [code, ...namespace] = path.split('/')
    if (namespace.length)
      (manifest.languages[code].namespaces ??= {})[namespace.join('/')] = { hash, complete }
    else manifest.languages[code] = { name: catalog.$, hash, complete }
  }
  write('manifest.json', JSON.stringify(manifest))
  write('package.json', '{"type":"module"}')
  return { folder, manifest, write }
}
