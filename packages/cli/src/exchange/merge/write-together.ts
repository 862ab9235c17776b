import {
  accessSync,
  chmodSync,
  constants,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'

/**
 * Writes all of the files or none. Each is drafted in full before any is replaced, so a full disk or a
 * read-only file changes nothing. A file keeps its permissions, and a link stays a link.
 */
export function writeTogether(contents: Map<string, Uint8Array>): void {
  const steps = [...contents].map(([path, content], at) => {
    const old = existsSync(path) ? readFileSync(path) : undefined
    if (old) accessSync(path, constants.W_OK)
    const file = old ? realpathSync(path) : path
    return { file, content, old, draft: join(dirname(file), `.intl-state-${process.pid}-${at}.tmp`) }
  })
  const made: string[] = []
  const replaced: typeof steps = []
  try {
    for (const { file, content, old, draft } of steps) {
      made.push(mkdirSync(dirname(file), { recursive: true }) ?? draft)
      writeFileSync(draft, content)
      if (old) chmodSync(draft, statSync(file).mode)
    }
    for (const step of steps) {
      renameSync(step.draft, step.file)
      replaced.push(step)
    }
  } catch (error) {
    for (const path of made) rmSync(path, { force: true, recursive: true })
    for (const { file, old } of replaced) {
      if (old) writeFileSync(file, old)
      else rmSync(file, { force: true })
    }
    throw error
  }
}
