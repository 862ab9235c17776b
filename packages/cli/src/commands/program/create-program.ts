import { Command } from 'commander'
import { addTypesCommand } from '../types.js'
import { addInitCommand } from '../init.js'
import { addMigrateCommand } from '../migrate.js'
import { addBuildCommand } from '../build.js'
import { addCheckCommand } from '../check.js'
import { addDevCommand } from '../dev.js'
import { addTrackCommand } from '../track.js'
import { addExportCommand } from '../export.js'
import { addExtractCommand } from '../extract.js'
import { addImportCommand } from '../import.js'
import { addMergeCommand } from '../merge.js'
import { addRemoveCommand } from '../remove.js'
import { addRenameCommand } from '../rename.js'

/** Makes the `intl-state` command. It throws where commander would exit. */
export function createProgram(version: string): Command {
  const program = new Command('intl-state')
    .description('Builds, checks, imports, exports and merges language files.')
    .version(version)
    .enablePositionalOptions()
    .exitOverride()
    .showHelpAfterError('Add --help for the options.')
    .addHelpText('after', '\nExample:\n  intl-state build locale --out dist/lang')
    .addHelpText('afterAll', '\nExit codes: 0 done, 1 a fault in the files, 2 wrong usage.')

  addInitCommand(program)
  addBuildCommand(program)
  addDevCommand(program)
  addTypesCommand(program)
  addExtractCommand(program)
  addCheckCommand(program)
  addTrackCommand(program)
  addRenameCommand(program)
  addRemoveCommand(program)
  addImportCommand(program)
  addMigrateCommand(program)
  addExportCommand(program)
  addMergeCommand(program)
  return program
}
