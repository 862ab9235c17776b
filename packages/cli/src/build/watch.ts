import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { watch as watchFiles, type FSWatcher } from 'chokidar'
import { CatalogError } from '../catalog-error.js'
import { isInside } from '../is-inside.js'
import type { Report } from '../report.js'
import { WorkCache } from '../work-cache.js'
import { buildFolder, type BuildOptions } from './build.js'

// Longer than the 50 ms in which chokidar drops a file's further changes, or the last of them could be missed.
const QUIET_MS = 100
const POLL_MS = 500

/** Changes when a file does, and when a folder is another folder. */
function stampOf(path: string): string {
  try {
    const stats = statSync(path)
    return `${stats.ino} ${stats.isDirectory() ? stats.birthtimeMs : stats.ctimeMs}`
  } catch {
    return ''
  }
}

/**
 * Builds now, and again when a language file or anything that it imports changes. A build that fails is
 * passed to `onBuild` and leaves the last output whole. Returns what stops it.
 *
 * @example
 * const stop = watch({ dir: 'locale', out: 'dist/lang' }, (result) => result instanceof Error || reload())
 */
export function watch(options: BuildOptions, onBuild: (result: Report | Error) => void): () => Promise<void> {
  const [dir, out] = [resolve(options.dir), resolve(options.out)]
  // A watcher dies with its folder, as on a switch of branch. So the folder itself is polled, and so are the
  // few imported files outside it.
  const stamps = new Map<string, string>()
  const cache = new WorkCache()
  let watcher: FSWatcher | undefined
  let builds = Promise.resolve()
  let timer: NodeJS.Timeout | undefined
  /** The last failure, if it was for an import that is missing: nothing says where that file will appear. */
  let unresolved: string | undefined
  let isStopped = false

  async function rebuild(): Promise<void> {
    if (isStopped) return
    const earlier = unresolved
    unresolved = undefined
    const [result, inputs] = await buildFolder(options, { cache }).catch(
      (error: Error): [Error, string[]] => [
        error,
        error instanceof CatalogError ? error.problems.map(({ file }) => resolve(file)) : [],
      ],
    )
    if (isStopped) return
    const outside = inputs.filter((file) => !isInside(dir, file) && !file.includes('node_modules'))
    for (const file of outside) if (!stamps.has(file)) stamps.set(file, stampOf(file))
    if (result instanceof Error && result.message.includes('Could not resolve')) unresolved = result.message
    // Outside the queue, which a listener that throws would end.
    if (!unresolved || unresolved !== earlier) queueMicrotask(() => onBuild(result))
  }

  function schedule(): void {
    clearTimeout(timer)
    timer = setTimeout(() => (builds = builds.then(rebuild)), QUIET_MS)
  }

  function watchFolder(): void {
    void watcher?.close()
    watcher = watchFiles(dir, {
      ignoreInitial: true,
      ignored: (path) => isInside(out, path) && !isInside(out, dir),
    })
    watcher.on('ready', schedule).on('all', schedule)
    // Where birth times are not kept, a new folder may have the old one's stamp.
    watcher.on('unlinkDir', (path) => path === dir && stamps.set(dir, 'removed'))
    watcher.on('error', (error) => onBuild(error as Error))
  }

  function poll(): void {
    if (unresolved) schedule()
    for (const [path, stamp] of stamps) {
      const current = stampOf(path)
      if (current === stamp) continue
      stamps.set(path, current)
      if (path === dir && current) watchFolder()
      else schedule()
    }
  }

  stamps.set(dir, 'not seen yet')
  poll()
  const poller = setInterval(poll, POLL_MS)
  return async () => {
    isStopped = true
    clearTimeout(timer)
    clearInterval(poller)
    await Promise.all([watcher?.close(), builds])
  }
}
