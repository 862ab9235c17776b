import { Option, type Command } from 'commander'
import { importCatalogs } from '../import/import-catalogs.js'
import { defineCommand, FORCE, KEEP_BLANKS, projectOf, wordList } from './program/define-command.js'
import { printWritten } from './program/print.js'

export function addImportCommand(program: Command): void {
  defineCommand(program, 'import', "Convert i18next's catalogs to ICU JSON.", [
    'public/locales --out locale',
    'public/locales --out locale --context male,female,formal --force',
  ])
    .argument('<dir>', "the folder of i18next's files")
    .option('-o, --out <dir>', 'the folder to write into (default: intlState.dir in package.json)')
    .option('--context <names>', 'key suffixes that are contexts (default: male,female)', wordList)
    .option('--namespace <name>', "i18next's defaultNS (default: translation)")
    .addOption(
      new Option('--syntax <name>', 'how to read braces (default: as most messages have them)').choices([
        'i18next',
        'icu',
      ]),
    )
    .option(...KEEP_BLANKS)
    .option(...FORCE)
    .action(async (dir, flags, command) => {
      const { dir: out, defaultLanguage } = projectOf(command, flags.out, '--out <dir>')
      printWritten(
        await importCatalogs({ ...flags, dir, out, defaultLanguage, contexts: flags.context }),
        out,
      )
    })
}
