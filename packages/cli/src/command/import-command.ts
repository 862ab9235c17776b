import type { Command } from 'commander'
import { importCatalogs } from '../i18next/import-catalogs.js'
import { defineCommand, FORCE, projectOf, wordList } from './define-command.js'
import { printWritten } from './print.js'

export function addImportCommand(program: Command): void {
  defineCommand(program, 'import', "Convert i18next's catalogs to ICU JSON.", [
    'public/locales --out locale',
    'public/locales --out locale --context male,female,formal --force',
  ])
    .argument('<dir>', "the folder of i18next's files")
    .option('-o, --out <dir>', 'the folder to write into (default: intlState.dir in package.json)')
    .option('--context <names>', 'key suffixes that are contexts (default: male,female)', wordList)
    .option(...FORCE)
    .action(async (dir, flags, command) => {
      const { dir: out, defaultLanguage } = projectOf(command, flags.out, '--out <dir>')
      printWritten(
        await importCatalogs({ ...flags, dir, out, defaultLanguage, contexts: flags.context }),
        out,
      )
    })
}
