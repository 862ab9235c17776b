import { mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

export function holds(file: string, content: string | Uint8Array): boolean {
  return (
    !!statSync(file, { throwIfNoEntry: false })?.isFile() && readFileSync(file).equals(Buffer.from(content))
  )
}

/** Writes in one step, so that no reader sees half a file. An equal file is not touched, and wakes no watcher. */
export function writeFile(file: string, content: string | Uint8Array): void {
  if (holds(file, content)) return
  mkdirSync(dirname(file), { recursive: true })
  const draft = join(dirname(file), `.intl-state-${process.pid}.tmp`)
  try {
    writeFileSync(draft, content)
    renameSync(draft, file)
  } finally {
    rmSync(draft, { force: true })
  }
}
