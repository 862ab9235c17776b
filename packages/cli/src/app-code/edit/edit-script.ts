import { Editor } from './editor.js'
import { Imports } from './imports.js'
import type { Script } from './script.js'

/** Makes some edits with their imports, and gives the file's new text. */
export function editScript(source: Script, change: (editor: Editor, imports: Imports) => void): string {
  const editor = new Editor(source)
  const imports = new Imports(editor)
  change(editor, imports)
  imports.finish()
  return editor.print()
}
