import { createRequire } from 'node:module'
import { CommanderError } from 'commander'
import { createProgram } from './commands/program/create-program.js'
import { printFailure } from './commands/program/print.js'

const { version } = createRequire(import.meta.url)('../package.json')

try {
  await createProgram(version).parseAsync()
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode && 2
  else {
    printFailure(error as Error)
    process.exitCode = 1
  }
}
