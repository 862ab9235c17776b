import { Editor } from '../app-code/edit/editor.js'
import { importsFor } from '../app-code/edit/requires.js'
import type { Script } from '../app-code/edit/script.js'
import { parseCode } from '../app-code/parse-code.js'
import { callCode } from './message/call-code.js'
import { toMessage } from './message/to-message.js'
import type { NewMessages } from './new-messages.js'
import { ownObstacle, type Listed } from './listed.js'
import { LangReach } from './reach/lang-reach.js'
import type { App } from './reach/read-app.js'
import { wordsOf, type Sentence } from './sentence.js'

export interface Rewritten {
  code: string
  /** The key and the ICU of each new message. */
  added: [key: string, icu: string][]
  /** What stays in the code. */
  listed: Listed[]
  /** The line of each of those in the new code. */
  newLines: number[]
}

/** Replaces a file's sentences by calls, and adds their messages to `messages`. It writes nothing. */
export async function rewriteFile(
  source: Script,
  sentences: Sentence[],
  app: App,
  messages: NewMessages,
): Promise<Rewritten> {
  const editor = new Editor(source)
  const imports = importsFor(editor)
  const reach = new LangReach(editor, imports, app)
  const importRich = (): string => imports.use(`${app.packages.core}/react`, 'rich')
  const added: Rewritten['added'] = []
  const listed: Listed[] = []

  for (const sentence of sentences) {
    const lang = ownObstacle(source, sentence) ?? reach.langFor(sentence)
    if (typeof lang !== 'string') {
      listed.push({ sentence, obstacle: lang })
      continue
    }
    const message = toMessage(source, sentence.parts)
    const path = messages.add(source.file, wordsOf(sentence.parts), message.icu)
    const call = callCode(editor, sentence, message, lang + editor.style.members(path), importRich)
    if (sentence.needsBraces) editor.replace(sentence.span, ['{', ...call], '}')
    else editor.replace(sentence.span, call)
    added.push([path.join('.'), message.icu])
  }
  reach.finish()
  imports.finish()

  const code = editor.print()
  const [error] = added.length ? (await parseCode(source.file, code)).errors : []
  if (error)
    throw new Error(`The rewrite of ${source.file} does not parse: ${error.message}. Nothing was written.`)
  const newLines = listed.length ? editor.newLinesOf(listed.map(({ sentence }) => sentence.span)) : []
  return { code, added, listed, newLines }
}
