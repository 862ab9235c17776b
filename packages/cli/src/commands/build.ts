import { InvalidArgumentError, type Command } from 'commander'
import { build } from '../build/build.js'
import { addBuildOptions, buildOptionsOf, watchAndPrint } from './program/build-options.js'
import { defineCommand, DIR } from './program/define-command.js'
import { printBuild } from './program/print.js'

function wholeNumber(text: string): number {
  if (/^\d+$/.test(text)) return Number(text)
  throw new InvalidArgumentError('Give a whole number, from 0.')
}

export function addBuildCommand(program: Command): void {
  const command = defineCommand(
    program,
    'build',
    'Compile TypeScript, JavaScript and ICU JSON to a module for each language.',
    ['locale --out dist/lang', 'locale --out dist/lang --default fr --pseudo --watch'],
  )
  addBuildOptions(command)
    .argument(...DIR)
    .option('-w, --watch', 'build again after each change')
    .option(
      '--keep-builds <count>',
      'keep the modules of so many earlier builds, for open tabs (default: 5)',
      wholeNumber,
    )
    .action(async (dir, flags) => {
      const options = buildOptionsOf(command, dir)
      if (!flags.watch) return printBuild(await build(options), options.out)
      watchAndPrint(options)
      console.log(`Watching ${options.dir}. Press Ctrl+C to stop.`)
    })
}
