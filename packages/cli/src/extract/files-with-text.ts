import { relative } from 'node:path'
import type { Script } from '../app-code/edit/script.js'
import type { Problem } from '../problem.js'
import { readSettings } from '../settings.js'
import type { Chosen } from './choose-files.js'
import { findSentences } from './find/find-sentences.js'
import type { Sentence } from './sentence.js'

/** Reads the chosen files one at a time, and gives those that have text to translate. */
export async function* filesWithText({ root, sources, files }: Chosen): AsyncGenerator<[Script, Sentence[]]> {
  const { extract: settings = { props: [], functions: [] } } = readSettings(root)
  const signs = [
    '</',
    '/>',
    'alert(',
    'confirm(',
    'prompt(',
    ...settings.functions.map((name) => name.split('.')[0]!),
  ]
  for (const file of files) {
    const text = sources.texts.get(file)!
    const source = signs.some((sign) => text.includes(sign)) ? await sources.read(file) : undefined
    const sentences = source ? findSentences(source, settings) : []
    if (source && sentences.length) yield [source, sentences]
  }
}

/** The chosen files that could not be read, and then `found`, with paths from the working folder. */
export function allProblems({ sources, isChosen }: Chosen, found: Problem[]): Problem[] {
  const unread = sources.problems.filter(({ file }) => isChosen(file))
  return [...unread, ...found].map((problem) => ({ ...problem, file: relative('.', problem.file) }))
}
