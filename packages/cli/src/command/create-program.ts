import { Command } from 'commander'
import { addTypesCommand } from '../build/types-command.js'
import { addInitCommand } from '../init/init-command.js'
import { addMigrateCommand } from '../migrate/migrate-command.js'
import { addBuildCommand } from './build-command.js'
import { addCheckCommand } from './check-command.js'
import { addExportCommand } from './export-command.js'
import { addImportCommand } from './import-command.js'
import { addMergeCommand } from './merge-command.js'

/** Makes the `intl-state` command. It throws where commander would exit. */
export function createProgram(version: string): Command {
  const program = new Command('intl-state')
    .description('Builds, checks, imports, exports and merges language files.')
    .version(version)
    .exitOverride()
    .showHelpAfterError('Add --help for the options.')
    .addHelpText('after', '\nExample:\n  intl-state build locale --out dist/lang')
    .addHelpText('afterAll', '\nExit codes: 0 done, 1 a fault in the files, 2 wrong usage.')

  addInitCommand(program)
  addBuildCommand(program)
  addTypesCommand(program)
  addCheckCommand(program)
  addImportCommand(program)
  addMigrateCommand(program)
  addExportCommand(program)
  addMergeCommand(program)
  return program
}
