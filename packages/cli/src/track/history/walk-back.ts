import type { Commit, Repository } from './git.js'
import type { Texts } from './texts-in.js'
import { Versions } from './versions.js'

/** The translations of one file whose origin is still sought. */
export interface Search {
  path: string
  /** The default language's file. */
  sourcePath: string
  /** Today's texts. */
  texts: Texts
  /** Gets, for each key, what the default language said in the commit that gave the translation its text. */
  sources: Texts
}

/** Divides a search into the translations that an earlier version has too, and the rest. */
function divide(search: Search, earlier: Texts | undefined): [older: Search, rest: Search] {
  const [older, rest]: [Texts, Texts] = [new Map(), new Map()]
  for (const [key, text] of search.texts) {
    // A version that cannot be read changed no translation, so the search goes on behind it.
    const isOlder = !earlier || earlier.get(key) === text
    ;(isOlder ? older : rest).set(key, text)
  }
  return [
    { ...search, texts: older },
    { ...search, texts: rest },
  ]
}

/**
 * Finds the commit that gave each translation its text, as `git blame` does for a line. A translation is handed
 * from a commit to the first parent that has the same text. If no parent has it, it was made in that commit. So a
 * translation that came in on a branch is paired with the source that this branch had.
 */
export function walkBack(repository: Repository, last: string, searches: Search[]): void {
  const paths = [...new Set(searches.flatMap(({ path, sourcePath }) => [path, sourcePath]))]
  const commits = repository.commits(last, paths)
  const versions = new Versions(repository, paths)
  const waiting = new Map<string, Search[]>()

  /** Has a commit go on with the translations that it has, and returns the others. */
  function handTo(commit: string, search: Search, child?: string): Search {
    const isSameFile = !!child && versions.blob(commit, search.path) === versions.blob(child, search.path)
    const [older, rest] = isSameFile
      ? [search, { ...search, texts: new Map() }]
      : divide(search, versions.texts(commit, search.path))
    if (older.texts.size) waiting.set(commit, [...(waiting.get(commit) ?? []), older])
    return rest
  }

  function visit({ id, parents }: Commit): void {
    const inNewFiles: Search[] = []
    for (let search of waiting.get(id) ?? []) {
      for (const parent of parents) if (search.texts.size) search = handTo(parent, search, id)
      if (!search.texts.size) continue
      const sources = versions.texts(id, search.sourcePath)
      for (const key of search.texts.keys()) if (sources?.has(key)) search.sources.set(key, sources.get(key)!)
      if (parents.every((parent) => !versions.blob(parent, search.path))) inNewFiles.push(search)
    }
    waiting.delete(id)
    if (inNewFiles.length) followMoves(repository, id, inNewFiles)
  }

  if (!commits[0]) return
  for (const search of searches) handTo(commits[0].id, search)
  for (const commit of commits) visit(commit)
}

/** Goes on under the old name, for each file that a commit only moved. */
function followMoves(repository: Repository, commit: string, searches: Search[]): void {
  const moves = repository.moves(commit)
  const moved = searches.flatMap((search) => {
    const path = moves.get(search.path)
    return path ? { ...search, path, sourcePath: moves.get(search.sourcePath) ?? search.sourcePath } : []
  })
  if (moved.length) walkBack(repository, `${commit}^`, moved)
}
