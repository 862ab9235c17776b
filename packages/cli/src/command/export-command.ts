import type { Command } from 'commander'
import { exportCatalogs } from '../exchange/export-catalogs.js'
import { defineCommand, DIR, FORCE, KEEP_BLANKS, projectOf, wordList } from './define-command.js'
import { printWritten } from './print.js'

export function addExportCommand(program: Command): void {
  defineCommand(program, 'export', 'Write ICU JSON for translators.', [
    'locale --out handoff',
    'locale --out handoff --missing --language fr,de',
  ])
    .argument(...DIR)
    .requiredOption('-o, --out <dir>', 'the folder to write into')
    .option('--missing', "write only what each language lacks, in the default language's words")
    .option('--language <codes>', 'only these languages', wordList)
    .option(...KEEP_BLANKS)
    .option(...FORCE)
    .action(async (dir, flags, command) => {
      const options = { ...flags, ...projectOf(command, dir), languages: flags.language }
      printWritten(await exportCatalogs(options), flags.out)
    })
}
