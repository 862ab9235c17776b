import { Option, type Command } from 'commander'
import { exportCatalogs } from '../exchange/export-catalogs.js'
import { FORMAT_NAMES } from '../exchange/formats/formats.js'
import { defineCommand, DIR, FORCE, KEEP_BLANKS, projectOf, wordList } from './program/define-command.js'
import { printWritten } from './program/print.js'

export function addExportCommand(program: Command): void {
  defineCommand(program, 'export', 'Write files for translators.', [
    '--out handoff --format xliff',
    '--out handoff --format xlsx',
    'locale --out handoff --format po --missing --language fr,de',
  ])
    .argument(...DIR)
    .requiredOption('-o, --out <dir>', 'the folder to write into')
    .addOption(
      new Option('--format <name>', 'with source text and notes (default: plain ICU catalogs)').choices(
        FORMAT_NAMES,
      ),
    )
    .option('--missing', 'write only what each language lacks, or must review')
    .option('--language <codes>', 'only these languages', wordList)
    .option(...KEEP_BLANKS)
    .option(...FORCE)
    .action(async (dir, flags, command) => {
      const options = { ...flags, ...projectOf(command, dir), languages: flags.language }
      printWritten(await exportCatalogs(options), flags.out)
    })
}
