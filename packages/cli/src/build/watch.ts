import { resolve } from 'node:path'
import { watch as watchFiles } from 'chokidar'
import { CatalogError } from '../catalog-error.js'
import { isInside } from '../is-inside.js'
import type { Report } from '../report.js'
import { buildFolder, type BuildOptions } from './build.js'

// Longer than the 50 ms in which chokidar drops a file's further changes, or the last of them could be missed.
const QUIET_MS = 100

/**
 * Builds now, and again when a language file or anything that it imports changes. A build that fails is
 * passed to `onBuild` and leaves the last output whole. Returns what stops it.
 *
 * @example
 * const stop = watch({ dir: 'locale', out: 'dist/lang' }, (result) => result instanceof Error || reload())
 */
export function watch(options: BuildOptions, onBuild: (result: Report | Error) => void): () => Promise<void> {
  const [dir, out] = [resolve(options.dir), resolve(options.out)]
  const watcher = watchFiles(dir, {
    ignoreInitial: true,
    ignored: (path) => isInside(out, path) && !isInside(out, dir),
  })
  let builds = Promise.resolve()
  let timer: NodeJS.Timeout | undefined
  let isStopped = false

  async function rebuild(): Promise<void> {
    if (isStopped) return
    const [result, inputs] = await buildFolder(options).catch((error: Error): [Error, string[]] => [
      error,
      error instanceof CatalogError ? error.problems.map(({ file }) => resolve(file)) : [],
    ])
    if (isStopped) return
    watcher.add(inputs.filter((file) => !isInside(dir, file) && !file.includes('node_modules')))
    // Outside the queue, which a listener that throws would end.
    queueMicrotask(() => onBuild(result))
  }

  function schedule(): void {
    clearTimeout(timer)
    timer = setTimeout(() => (builds = builds.then(rebuild)), QUIET_MS)
  }

  watcher.on('ready', schedule).on('all', schedule)
  watcher.on('error', (error) => onBuild(error as Error))
  return async () => {
    isStopped = true
    clearTimeout(timer)
    await Promise.all([watcher.close(), builds])
  }
}
