import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

export function writeFiles(folder, files) {
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true })
    writeFileSync(join(folder, file), typeof content === 'string' ? content : JSON.stringify(content))
  }
}

/**
 * Makes an ignored folder anew, holding these files. It lies inside `bench`, so that its imports find both
 * the peers and the built packages.
 */
export function workFolder(name, files = {}) {
  const folder = join(import.meta.dirname, '../dist', name)
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  writeFiles(folder, files)
  return folder
}
