import { spawnSync } from 'node:child_process'
import { posix } from 'node:path'

export interface Commit {
  id: string
  /** The nearest earlier commits that changed the same folders. */
  parents: string[]
}

/** What git prints, or nothing if it fails or is not installed. */
function runGit(cwd: string, args: string[], input?: string): Buffer | undefined {
  const { status, stdout } = spawnSync('git', ['--literal-pathspecs', ...args], {
    cwd,
    input,
    maxBuffer: 2 ** 30,
  })
  return status === 0 ? stdout : undefined
}

/** The folders of some files. A command line on Windows has no room for each file of a large app. */
function foldersOf(paths: string[]): string[] {
  return [...new Set(paths.map((path) => (path.includes('/') ? posix.dirname(path) : path)))]
}

/** Reads a git repository. Paths are from its root, with slashes. */
export class Repository {
  readonly root: string

  /** The repository that holds a folder, if there is one. */
  static around(folder: string): Repository | undefined {
    const root = runGit(folder, ['rev-parse', '--show-toplevel'])?.toString().trimEnd()
    return root ? new Repository(root) : undefined
  }

  constructor(root: string) {
    this.root = root
  }

  isShallow(): boolean {
    return this.#print('rev-parse', '--is-shallow-repository').trim() === 'true'
  }

  /** The commits up to `last` that changed the folders of these files. A commit comes before its parents. */
  commits(last: string, paths: string[]): Commit[] {
    const lines = this.#print('rev-list', '--topo-order', '--parents', last, '--', ...foldersOf(paths)).split(
      '\n',
    )
    return lines.filter(Boolean).map((line) => {
      const [id, ...parents] = line.split(' ')
      return { id: id!, parents }
    })
  }

  /** The id of the content that each of these files has in a commit, by path. */
  blobs(commit: string, paths: string[]): Map<string, string> {
    const listing = this.#print('ls-tree', '-r', '-z', commit, '--', ...foldersOf(paths))
    const wanted = new Set(paths)
    const files = [...listing.matchAll(/\d+ blob (\w+)\t([^\0]+)\0/g)]
    return new Map(files.flatMap(([, id, path]) => (wanted.has(path!) ? [[path!, id!]] : [])))
  }

  /** The bytes of these blobs, by id. One that the clone does not have is left out. */
  contents(blobs: string[]): Map<string, Buffer> {
    const output = runGit(this.root, ['cat-file', '--batch'], `${blobs.join('\n')}\n`) ?? Buffer.alloc(0)
    const contents = new Map<string, Buffer>()
    // Git answers each id with "<id> blob <size>" and the bytes, or with "<id> missing". A line end follows each.
    for (let at = 0; at < output.length;) {
      const start = output.indexOf('\n', at) + 1
      const [id, , size] = output.toString('latin1', at, start - 1).split(' ')
      if (size) contents.set(id!, output.subarray(start, start + Number(size)))
      at = size ? start + Number(size) + 1 : start
    }
    return contents
  }

  /** The old paths of the files that a commit moved, by their new paths. */
  moves(commit: string): Map<string, string> {
    const listing = this.#print('diff-tree', '-r', '-z', '-M', '--diff-filter=R', '--name-status', commit)
    return new Map([...listing.matchAll(/R\d+\0([^\0]+)\0([^\0]+)\0/g)].map(([, from, to]) => [to!, from!]))
  }

  #print(...args: string[]): string {
    return runGit(this.root, args)?.toString() ?? ''
  }
}
