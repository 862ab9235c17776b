import { relative, resolve } from 'node:path'
import type { Command } from 'commander'
import type { BuildOptions } from '../../build/build.js'
import { watch } from '../../build/watch.js'
import type { Report } from '../../report.js'
import { readSettings } from '../../settings.js'
import { KEEP_BLANKS, projectOf } from './define-command.js'
import { printBuild, printFailure } from './print.js'

/** Adds the options that `build` and `dev` share. */
export function addBuildOptions(command: Command): Command {
  return command
    .option('-o, --out <dir>', 'the folder to build into (default: intlState.out in package.json)')
    .option('--pseudo', 'add an accented, lengthened language, such as en-XA')
    .option('--fill-gaps', 'copy what a JSON catalog lacks from the default language')
    .option('--omit-outdated', 'leave out each translation whose source has changed, so that it falls back')
    .option(...KEEP_BLANKS)
}

/** The folder that package.json names is built for the app's bundler, and any other is built to be served. */
export function buildOptionsOf(command: Command, dir: string | undefined): BuildOptions {
  const flags = command.opts()
  const stated = readSettings(process.cwd()).out
  const out: string | undefined = flags.out ?? (stated && (relative(process.cwd(), stated) || '.'))
  if (!out)
    command.error('error: give --out <dir>, or add "out": "src/built-lang" to "intlState" in package.json')
  return { ...flags, ...projectOf(command, dir), out, forBundler: resolve(out) === stated }
}

/** Watches, and prints the result of each build. */
export function watchAndPrint(options: BuildOptions): {
  first: Promise<Report | Error>
  stop(): Promise<void>
} {
  let stop!: () => Promise<void>
  let earlier: Report | undefined
  const first = new Promise<Report | Error>((resolve) => {
    stop = watch(options, (result) => {
      if (result instanceof Error) printFailure(result)
      else {
        printBuild(result, options.out, earlier)
        earlier = result
      }
      resolve(result)
    })
  })
  return { first, stop }
}
