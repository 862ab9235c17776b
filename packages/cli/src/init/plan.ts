import { existsSync } from 'node:fs'
import { editScript } from '../app-code/edit/edit-script.js'
import type { Editor } from '../app-code/edit/editor.js'
import type { Imports } from '../app-code/edit/imports.js'
import { parseScript, readScript } from '../app-code/edit/read-script.js'
import type { Script } from '../app-code/edit/script.js'
import { writeFiles } from '../write-files.js'
import { relativePath } from '../build/declaration-file.js'

/** Something that is left for the user: what to do, and the lines for it. */
export interface Todo {
  task: string
  lines: string[]
}

/** All that `init` means to do. Nothing is written until all of it is known. */
export class Plan {
  readonly writes: { file: string; content: string; isNew: boolean; what: string; movedFrom?: string }[] = []
  readonly todos: Todo[] = []
  readonly root: string

  constructor(root: string) {
    this.root = root
  }

  /** A path as the user sees it. */
  shown(file: string): string {
    return relativePath(this.root, file)
  }

  /** Leaves a file that exists as it is. */
  create(file: string, content: string, what: string): void {
    if (!existsSync(file)) this.writes.push({ file, content, isNew: true, what })
  }

  edit(file: string, content: string, what: string): void {
    const earlier = this.writes.find((write) => write.file === file)
    if (earlier) Object.assign(earlier, { content, what: `${earlier.what}, ${what}` })
    else this.writes.push({ file, content, isNew: false, what })
  }

  /** A script with the edits that are planned so far. Gives nothing for one that cannot be edited safely. */
  read(file: string): Promise<Script | undefined> {
    const planned = this.writes.find((write) => write.file === file)
    return planned ? parseScript(file, planned.content) : readScript(file)
  }

  editScript(source: Script, what: string, change: (editor: Editor, imports: Imports) => void): void {
    this.edit(source.file, editScript(source, change), what)
  }

  move(movedFrom: string, file: string, content: string, what: string): void {
    this.writes.push({ file, content, isNew: false, what, movedFrom })
  }

  leave(task: string, ...lines: string[]): void {
    this.todos.push({ task, lines })
  }

  /** Prints a whole file for the user to paste. */
  leaveFile(file: string, content: string, advice = ''): void {
    // The command would print a tab as an escape.
    const lines = content.replace(/^\t+/gm, (tabs) => '  '.repeat(tabs.length)).trim()
    this.leave(`Paste this into ${this.shown(file)}. ${advice}`.trimEnd(), ...lines.split(/\r?\n/))
  }

  /** New files go first, so that a run which is cut short leaves no import of a missing one. */
  carryOut(): void {
    const writes = this.writes.toSorted((a, b) => +b.isNew - +a.isNew)
    const removed = writes.flatMap(({ movedFrom }) => movedFrom ?? [])
    writeFiles(
      writes.map(({ file, content }) => [file, content]),
      removed,
    )
  }
}
