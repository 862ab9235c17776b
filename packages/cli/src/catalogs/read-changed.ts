import { createHash } from 'node:crypto'
import type { WorkCache } from '../work-cache.js'
import type { FoundFile } from './find-files.js'
import type { Catalog } from './read-catalogs.js'
import { readBytes } from './read-text.js'

type Read = (found: FoundFile) => Promise<Catalog | undefined>

/** A file's time and size would miss a second edit within one tick of a file system's clock. */
function digestOf(file: string): unknown {
  try {
    return createHash('sha256').update(readBytes(file)).digest('base64')
  } catch {
    // No input is the same as this one, so the catalog is read, and that names the fault.
    return Symbol()
  }
}

/** Makes `read` give the very catalog that it gave last time, while the file and all that it imports are the same. */
export function readChanged(read: Read, cache: WorkCache): Read {
  return async (found) => {
    const step = `read ${found.file}`
    const earlier = cache.last<ReturnType<Read>>(step)
    const last = await earlier?.catch(() => undefined)
    // The digests are taken before the read, or an edit during the read would pass for read. The imports of a
    // script are known only afterwards, so a script is read once more after its list of imports has changed.
    const files = last?.script?.inputs ?? [found.file]
    // A script that exported no catalog has no list of imports, though an edit of one of those may give it a catalog.
    const inputs = earlier && !last ? [Symbol()] : files.map(digestOf)
    return cache.reuse(step, inputs, () => read(found))
  }
}
