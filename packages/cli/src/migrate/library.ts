import type { Problem } from '../problem.js'
import type { App } from './app/read-app.js'
import type { MigrateOptions } from './migrate.js'
import type { Note } from './note.js'
import type { Rewrite } from './rewrite.js'

/** One file, with all of its edits made. */
export interface ConvertedFile {
  rewrite: Rewrite
  /** The call sites that were converted, and those that stay on the old library. */
  converted: number
  left: number
  notes: Note[]
}

/** A catalog that gains messages, with its text as it was read and as it will be. */
export interface EditedCatalog {
  file: string
  old: string
  text: string
}

/** Converts an app's uses of one library, and writes nothing. Each library's folder exports one such function. */
export type Library = (
  app: App,
  options: MigrateOptions,
) => Promise<{ files: ConvertedFile[]; problems: Problem[]; catalog?: EditedCatalog }>
