import { existsSync, readFileSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { savedAlike } from '../catalogs/saved-alike.js'
import { writeFiles } from '../write-files.js'
import type { NewMessages } from './new-messages.js'

export interface Change {
  file: string
  before: string
  after: string
}

/**
 * Writes the catalog, waits, and then writes the code. A dev server sends changed code to the page sooner than it
 * builds a changed catalog, and the page would call messages that it does not have yet. If the code cannot be
 * written, the catalog is put back.
 */
export async function writeInTurn(messages: NewMessages, changes: Change[], pause: number): Promise<void> {
  const { file } = messages
  const old = existsSync(file) ? readFileSync(file) : undefined
  writeFiles([[file, messages.content()]])
  try {
    await setTimeout(pause)
    // This also refuses a file that was saved during the pause.
    writeFiles(changes.map(({ file, before, after }) => [file, savedAlike(file, before, after)]))
  } catch (error) {
    if (old) writeFiles([[file, old]])
    else writeFiles([], [file])
    throw error
  }
}
