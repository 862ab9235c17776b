import { createRequire } from 'node:module'
import { CommanderError } from 'commander'
import { createProgram } from './command/create-program.js'
import { printFailure } from './command/print.js'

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
