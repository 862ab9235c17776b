import { existsSync, realpathSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { readBytes } from '../../catalogs/read-text.js'
import { isInside } from '../../is-inside.js'
import type { Problem } from '../../problem.js'
import { isSameText } from '../compare-with-record.js'
import { RECORD_FOLDER } from '../record.js'
import { Repository } from './git.js'
import { textsIn, type Texts } from './texts-in.js'
import { walkBack, type Search } from './walk-back.js'

/** A JSON file of translations, and the JSON file that they translate. */
export interface FilePair {
  file: string
  sourceFile: string
  /** The translations to look up, by their keys within the file. By default, all of them. */
  keys?: string[]
}

function readTexts(file: string): Texts {
  return textsIn(readBytes(file), file) ?? new Map()
}

function isInClone(folder: string): boolean {
  return existsSync(join(folder, '.git')) || (dirname(folder) !== folder && isInClone(dirname(folder)))
}

function historyUnseen(dir: string, reason: string, cure: string): Problem {
  return {
    severity: 'warning',
    code: 'REVIEW',
    file: dir,
    message: `${reason}, so translations that are already out of date may have been missed.`,
    fix: `${cure} Then remove ${RECORD_FOLDER}, and start the record again.`,
  }
}

/**
 * Asks git which translations are older than a change to their source. For each pair of files, it gives the source
 * texts that they were made from. A translation that is not committed yet has no earlier source.
 */
export function earlierSources(dir: string, pairs: FilePair[]): { earlier: Texts[]; warnings: Problem[] } {
  const earlier = pairs.map((): Texts => new Map())
  if (!pairs.length || !isInClone(realpathSync(dir))) return { earlier, warnings: [] }
  const repository = Repository.around(dir)
  if (!repository) {
    return {
      earlier,
      warnings: [historyUnseen(dir, 'Git could not read this repository', 'Make "git log" work here.')],
    }
  }

  const pathOf = (file: string): string => relative(repository.root, realpathSync(file)).replaceAll(sep, '/')
  const searches = pairs.flatMap(({ file, sourceFile, keys }, at): Search | [] => {
    // A link may lead out of the repository.
    if (![file, sourceFile].every((path) => isInside(repository.root, realpathSync(path)))) return []
    const wanted = keys && new Set(keys)
    const texts = new Map([...readTexts(file)].filter(([key]) => wanted?.has(key) ?? true))
    return { path: pathOf(file), sourcePath: pathOf(sourceFile), texts, sources: earlier[at]! }
  })
  if (searches.length) walkBack(repository, 'HEAD', searches)

  const sourceFiles = new Set(pairs.map(({ sourceFile }) => sourceFile))
  const today = new Map([...sourceFiles].map((file) => [file, readTexts(file)]))
  return {
    earlier: pairs.map(({ sourceFile }, at) => {
      return new Map(
        [...earlier[at]!].filter(([key, text]) => !isSameText(text, today.get(sourceFile)!.get(key) ?? text)),
      )
    }),
    warnings: repository.isShallow()
      ? [historyUnseen(dir, 'This is a shallow clone', 'Run "git fetch --unshallow".')]
      : [],
  }
}
