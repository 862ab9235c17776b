import type { KeyIndex } from '@intl-state/cli/internal/analysis'
import { joinNeeds, namesIn, noNeeds, type Needs } from '../needs/needs.js'

/** One of the bundler's chunks, with what its own code needs. */
export interface CodeChunk {
  fileName: string
  /** The source files that an app imports to get this chunk, as paths from Vite's root. */
  modules: string[]
  isEntry: boolean
  imports: string[]
  dynamicImports: string[]
  needs: Needs
}

export interface Plan {
  /** What each piece holds. The first is the shell's. */
  pieces: Needs[]
  /** For each chunk that is imported on demand, the pieces that must be here before it runs. */
  piecesOf: Map<string, number[]>
}

/** If routes share fewer messages than this, each route gets a copy of them. That costs less than another request. */
const MIN_SHARED = 20

/** Without this limit, a route that shares messages with many other routes would need a request for each. */
const MAX_SHARED_PIECES = 3

/** What these chunks need, along with every chunk that they import statically. */
function needsOf(files: string[], chunks: Map<string, CodeChunk>): Needs[] {
  const reached = new Set(files)
  for (const file of reached) chunks.get(file)?.imports.forEach((imported) => reached.add(imported))
  return [...reached].flatMap((file) => chunks.get(file)?.needs ?? [])
}

/** Groups the keys and prefixes that are needed by the same set of chunks. */
function byUsers(needsByChunk: Map<string, Needs>): { users: string[]; needs: Needs }[] {
  const groups = new Map<string, { users: string[]; needs: Needs }>()
  for (const kind of ['keys', 'prefixes'] as const) {
    const usersOf = new Map<string, string[]>()
    for (const [file, needs] of needsByChunk) {
      for (const name of needs[kind]) usersOf.set(name, [...(usersOf.get(name) ?? []), file])
    }
    for (const [name, users] of usersOf) {
      if (!groups.has(`${users}`)) groups.set(`${users}`, { users, needs: noNeeds() })
      groups.get(`${users}`)!.needs[kind].add(name)
    }
  }
  return [...groups.values()]
}

/** Plans a piece for the shell, a piece for each lazy chunk, and a piece for each large set that chunks share. */
export function planPieces(all: CodeChunk[], kept: Needs, index: KeyIndex): Plan {
  const chunks = new Map(all.map((chunk) => [chunk.fileName, chunk]))
  const entries = all.filter(({ isEntry }) => isEntry).map(({ fileName }) => fileName)
  const shell = joinNeeds([kept, ...needsOf(entries, chunks)])
  const lazy = [...new Set(all.flatMap(({ dynamicImports }) => dynamicImports))].sort()
  const groups = byUsers(new Map(lazy.map((file) => [file, joinNeeds(needsOf([file], chunks), shell)])))
    .map((group) => ({ ...group, size: namesIn(group.needs, index).size }))
    .filter(({ size }) => size)
    .sort((a, b) => b.size * b.users.length - a.size * a.users.length)

  const pieces = [shell]
  const piecesOf = new Map<string, number[]>()
  const copied = new Map<string, Needs[]>()
  function addPiece(needs: Needs, users: string[]): void {
    for (const file of users) piecesOf.set(file, [...(piecesOf.get(file) ?? []), pieces.length])
    pieces.push(needs)
  }
  for (const { users, needs, size } of groups) {
    const hasRoom = users.every((file) => (piecesOf.get(file)?.length ?? 0) < MAX_SHARED_PIECES)
    if (users.length > 1 && size >= MIN_SHARED && hasRoom) addPiece(needs, users)
    else for (const file of users) copied.set(file, [...(copied.get(file) ?? []), needs])
  }
  for (const file of lazy) if (copied.has(file)) addPiece(joinNeeds(copied.get(file)!), [file])
  return { pieces, piecesOf }
}
