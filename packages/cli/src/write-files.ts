import {
  accessSync,
  chmodSync,
  constants,
  mkdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  lstatSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { invalidFile } from './catalog-error.js'

type Content = string | Uint8Array

interface Replacement {
  /** The file itself, where the path that was given is a link. */
  file: string
  content: Content
  /** Absent for a new file. */
  old?: { content: Buffer; mode: number }
  draft: string
}

export function holds(file: string, content: Content): boolean {
  return (
    !!statSync(file, { throwIfNoEntry: false })?.isFile() && readFileSync(file).equals(Buffer.from(content))
  )
}

/** The file that a path leads to. A link may lead to a file that does not exist yet. */
function followLinks(path: string): string {
  if (statSync(path, { throwIfNoEntry: false })) return realpathSync(path)
  if (!lstatSync(path, { throwIfNoEntry: false })) return path
  return followLinks(resolve(realpathSync(dirname(path)), readlinkSync(path)))
}

function isWritable(file: string, mode: number): boolean {
  try {
    accessSync(file, constants.W_OK)
    // The system lets root write to any file, including one that its owner marked as read-only.
    return (mode & 0o222) !== 0
  } catch {
    return false
  }
}

function readOnly(path: string): Error {
  return invalidFile(path, 'The file is read-only, so nothing was written.', 'Make it writable.')
}

function planReplacement([path, content]: readonly [string, Content], at: number): Replacement {
  const file = followLinks(path)
  const draft = join(dirname(file), `.intl-state-${process.pid}-${at}.tmp`)
  const mode = statSync(file, { throwIfNoEntry: false })?.mode
  if (mode === undefined) return { file, content, draft }
  if (!isWritable(file, mode)) throw readOnly(path)
  return { file, content, draft, old: { content: readFileSync(file), mode } }
}

function writeDraft({ draft, old }: Replacement, content: Content): void {
  writeFileSync(draft, content)
  if (old) chmodSync(draft, old.mode)
}

function undo(replacement: Replacement): void {
  const { file, draft, old } = replacement
  if (!old) return rmSync(file, { force: true })
  writeDraft(replacement, old.content)
  renameSync(draft, file)
}

/**
 * Writes all of the files, in the order given, or none of them. Every file is first written in full beside its
 * place, and is then renamed into that place. So a full disk changes nothing, and a process that is killed leaves
 * no half of a file. A file keeps its permissions, and a link stays a link. A file that already has the content is
 * not touched, so it wakes no watcher. The files in `removed` are deleted last, once their new copies are in place.
 */
export function writeFiles(
  files: Iterable<readonly [path: string, content: Content]>,
  removed: string[] = [],
): void {
  const replacements = [...files].filter(([path, content]) => !holds(path, content)).map(planReplacement)
  for (const path of removed) {
    if (!isWritable(path, statSync(path).mode)) throw readOnly(path)
  }
  const made: string[] = []
  const replaced: Replacement[] = []
  try {
    for (const replacement of replacements) {
      const newFolder = mkdirSync(dirname(replacement.file), { recursive: true })
      made.push(newFolder ?? replacement.draft)
      writeDraft(replacement, replacement.content)
    }
    for (const replacement of replacements) {
      renameSync(replacement.draft, replacement.file)
      replaced.push(replacement)
    }
  } catch (error) {
    for (const path of made) rmSync(path, { force: true, recursive: true })
    replaced.forEach(undo)
    throw error
  }
  for (const path of removed) rmSync(path)
}
