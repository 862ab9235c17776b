import { InvalidArgumentError, type Command } from 'commander'
import { build, type BuildOptions } from '../build/build.js'
import { watch } from '../build/watch.js'
import { defineCommand, DIR, KEEP_BLANKS, projectOf } from './program/define-command.js'
import { printBuild, printFailure } from './program/print.js'

function wholeNumber(text: string): number {
  if (/^\d+$/.test(text)) return Number(text)
  throw new InvalidArgumentError('Give a whole number, from 0.')
}

function watchAndPrint(options: BuildOptions): void {
  watch(options, (result) =>
    result instanceof Error ? printFailure(result) : printBuild(result, options.out),
  )
  console.log(`Watching ${options.dir}. Press Ctrl+C to stop.`)
}

export function addBuildCommand(program: Command): void {
  defineCommand(
    program,
    'build',
    'Compile TypeScript, JavaScript and ICU JSON to a module for each language.',
    ['locale --out dist/lang', 'locale --out dist/lang --default fr --pseudo --watch'],
  )
    .argument(...DIR)
    .requiredOption('-o, --out <dir>', 'the folder to build into')
    .option('-w, --watch', 'build again after each change')
    .option('--pseudo', 'add an accented, lengthened language, such as en-XA')
    .option('--fill-gaps', 'copy what a JSON catalog lacks from the default language')
    .option(
      '--keep-builds <count>',
      'keep the modules of so many earlier builds, for open tabs (default: 5)',
      wholeNumber,
    )
    .option(...KEEP_BLANKS)
    .action(async (dir, flags, command) => {
      const options = { ...flags, ...projectOf(command, dir) }
      if (flags.watch) watchAndPrint(options)
      else printBuild(await build(options), flags.out)
    })
}
