import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { Command } from 'commander'
import { runCommand } from '../dev/run-command.js'
import { addBuildOptions, buildOptionsOf, watchAndPrint } from './program/build-options.js'
import { defineCommand } from './program/define-command.js'

export function addDevCommand(program: Command): void {
  const command = defineCommand(
    program,
    'dev',
    "Build the languages, run the app's dev command, and build again after each change.",
    ['webpack serve', '--pseudo react-scripts start'],
  )
  addBuildOptions(command)
    .argument('<command...>', "the app's dev command, with its own arguments")
    .passThroughOptions()
    .action(async ([program, ...args]: [string, ...string[]]) => {
      const options = buildOptionsOf(command, undefined)
      const watcher = watchAndPrint(options)
      try {
        // With the text of an earlier build the app can start, and it gets the new text once the file is mended.
        const hasText = !((await watcher.first) instanceof Error) || existsSync(join(options.out, 'index.js'))
        process.exitCode = hasText ? await runCommand(program, args) : 1
      } finally {
        await watcher.stop()
      }
    })
}
