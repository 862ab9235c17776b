import { spawnSync } from 'node:child_process'

export interface Commit {
  id: string
  /** The nearest earlier commits that changed the files. */
  parents: string[]
}

/** What git prints, or nothing if it fails or is not installed. */
function runGit(folder: string, ...args: string[]): Buffer | undefined {
  const { status, stdout } = spawnSync('git', ['--literal-pathspecs', ...args], {
    cwd: folder,
    maxBuffer: 2 ** 30,
  })
  return status === 0 ? stdout : undefined
}

/** Reads a git repository. Paths are from its root, with slashes. */
export class Repository {
  readonly root: string

  /** The repository that holds a folder, if there is one. */
  static around(folder: string): Repository | undefined {
    const root = runGit(folder, 'rev-parse', '--show-toplevel')?.toString().trimEnd()
    return root ? new Repository(root) : undefined
  }

  constructor(root: string) {
    this.root = root
  }

  isShallow(): boolean {
    return this.#print('rev-parse', '--is-shallow-repository').trim() === 'true'
  }

  /** The commits up to `last` that changed these files. A commit comes before its parents. */
  commits(last: string, paths: string[]): Commit[] {
    const lines = this.#print('rev-list', '--topo-order', '--parents', last, '--', ...paths).split('\n')
    return lines.filter(Boolean).map((line) => {
      const [id, ...parents] = line.split(' ')
      return { id: id!, parents }
    })
  }

  /** The id of the content that each of these files has in a commit, by path. */
  blobs(commit: string, paths: string[]): Map<string, string> {
    const listing = this.#print('ls-tree', '-z', commit, '--', ...paths)
    return new Map([...listing.matchAll(/\d+ blob (\w+)\t([^\0]+)\0/g)].map(([, id, path]) => [path!, id!]))
  }

  content(blob: string): Buffer | undefined {
    return runGit(this.root, 'cat-file', 'blob', blob)
  }

  /** The old paths of the files that a commit moved, by their new paths. */
  moves(commit: string): Map<string, string> {
    const listing = this.#print('diff-tree', '-r', '-z', '-M', '--diff-filter=R', '--name-status', commit)
    return new Map([...listing.matchAll(/R\d+\0([^\0]+)\0([^\0]+)\0/g)].map(([, from, to]) => [to!, from!]))
  }

  #print(...args: string[]): string {
    return runGit(this.root, ...args)?.toString() ?? ''
  }
}
