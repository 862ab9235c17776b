import { joinKey, type KeyIndex } from '../app-code/key-index.js'
import { lineAt } from '../app-code/line-at.js'
import { usesIn } from '../app-code/unused-keys.js'
import type { ReviewedLanguage } from '../check/review-languages.js'
import type { Problem } from '../problem.js'
import { traceApp } from './code/trace-app.js'
import type { Keep } from './keep.js'

const OR_FORCE = 'If the key is not needed, add --force.'

/** What is about to be removed, by name. `groups` has those that would be left empty too. */
export interface Removed {
  messages: Set<string>
  groups: Set<string>
}

function inUse(place: Pick<Problem, 'file' | 'line' | 'key'>, message: string, fix: string): Problem {
  return { severity: 'error', code: 'KEY_IN_USE', ...place, message, fix }
}

/**
 * Finds the places that use what is about to be removed, and those that may. It doubts wherever `check --src`
 * does, so it finds nothing for a message that `check` lists as unused.
 */
export async function findUses(
  src: string[],
  languages: ReviewedLanguage[],
  index: KeyIndex,
  { setting, option }: Keep,
  { messages, groups }: Removed,
): Promise<{ sure: Problem[]; possible: Problem[] }> {
  const { files, names } = await traceApp(src, languages, index)
  const firstOf = (keys: string[]): string | undefined => keys.find((key) => messages.has(key))
  const sure: Problem[] = []
  const possible = [...(setting ?? []), ...option].flatMap(({ file, line, keys }) => {
    const key = firstOf(keys)
    return key ? inUse({ file, line, key }, '"keep" says that the key comes from data.', OR_FORCE) : []
  })

  for (const traced of files) {
    const at = (start: number, key: string): Pick<Problem, 'file' | 'line' | 'key'> => {
      return { file: traced.file, line: lineAt(traced.code, start), key }
    }
    for (const { node, group, keys } of traced.reads.filter(({ isSure }) => isSure)) {
      const read = keys.filter(({ isWhole }) => isWhole).map(({ text }) => joinKey(group, text))
      const key = read.find((name) => messages.has(name) || groups.has(name))
      if (key) sure.push(inUse(at(node.start, key), 'The code uses it here.', 'Remove this use first.'))
    }
    const { mentions, reaches } = await usesIn(traced, index, names)
    for (const { name, start } of mentions.filter(({ name }) => messages.has(name))) {
      possible.push(inUse(at(start, name), 'This may be a use of the key.', OR_FORCE))
    }
    // With `keep`, the app has said which keys come from data.
    for (const { prefix, start } of reaches.filter(({ prefix }) => prefix || !setting)) {
      const key = firstOf(index.startingWith(prefix))
      if (key) possible.push(inUse(at(start, key), 'The code may ask for the key here.', OR_FORCE))
    }
  }
  return { sure, possible }
}
