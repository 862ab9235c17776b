import { Command, InvalidArgumentError } from 'commander'
import { build, type BuildOptions } from '../build/build.js'
import { watch } from '../build/watch.js'
import { exportCatalogs } from '../exchange/export-catalogs.js'
import { importCatalogs } from '../i18next/import-catalogs.js'
import { check } from '../review/check.js'
import { printBuild, printCheck, printFailure, printWritten } from './print.js'

const KEEP_BLANKS = ['--keep-blanks', 'count a blank string in JSON as a translation'] as const
const FORCE = ['--force', 'replace files that exist'] as const

function percentage(text: string): number {
  if (/^\d+(\.\d+)?%?$/.test(text) && parseFloat(text) <= 100) return parseFloat(text)
  throw new InvalidArgumentError('Give a number from 0 to 100.')
}

function list(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(/[\s,]+/).filter(Boolean)]
}

function watchAndPrint(options: BuildOptions): void {
  watch(options, (result) =>
    result instanceof Error ? printFailure(result) : printBuild(result, options.out),
  )
  console.log(`Watching ${options.dir}. Press Ctrl+C to stop.`)
}

/** Makes the `intl-state` command. It throws where commander would exit. */
export function createProgram(version: string): Command {
  const program = new Command('intl-state')
    .description('Builds, checks, imports and exports language files.')
    .version(version)
    .exitOverride()
    .showHelpAfterError('Add --help for the options.')
    .addHelpText('after', '\nExample:\n  intl-state build locale --out dist/lang')
    .addHelpText('afterAll', '\nExit codes: 0 done, 1 a fault in the files, 2 wrong usage.')

  const command = (name: string, description: string, examples: string[]): Command =>
    program
      .command(name)
      .description(description)
      .argument('<dir>', 'the folder of <code>.<extension> and <code>/<namespace>.<extension> files')
      .option('--default <code>', 'the language that the others are translated from', 'en')
      .addHelpText('after', `\nExamples:${examples.map((rest) => `\n  intl-state ${name} ${rest}`).join('')}`)

  command('build', 'Compile TypeScript, JavaScript and ICU JSON to a module for each language.', [
    'locale --out dist/lang',
    'locale --out dist/lang --default fr --pseudo --watch',
  ])
    .requiredOption('-o, --out <dir>', 'the folder to build into')
    .option('-w, --watch', 'build again after each change')
    .option('--pseudo', 'add an accented, lengthened language, such as en-XA')
    .option('--fill-gaps', 'copy what a JSON catalog lacks from the default language')
    .option(...KEEP_BLANKS)
    .action(async (dir, flags) => {
      const options = { ...flags, dir, defaultLanguage: flags.default }
      if (flags.watch) watchAndPrint(options)
      else printBuild(await build(options), flags.out)
    })

  command('check', 'Report coverage, and each broken, missing or stale translation.', [
    'locale',
    'locale --min-coverage 90 --json',
  ])
    .option(
      '--min-coverage <percent>',
      'fail if a language has less than this share of the messages',
      percentage,
    )
    .option('--json', 'print the report as JSON')
    .option(...KEEP_BLANKS)
    .action(async (dir, flags) => {
      const report = await check({ ...flags, dir, defaultLanguage: flags.default })
      if (flags.json) console.log(JSON.stringify(report, null, 2))
      else printCheck(report)
      if (!report.ok) process.exitCode = 1
    })

  command('import', 'Convert i18next v4 JSON to ICU JSON.', [
    'public/locales --out locale',
    'public/locales --out locale --context male,female,formal --force',
  ])
    .requiredOption('-o, --out <dir>', 'the folder to write into')
    .option('--context <names>', 'key suffixes that are contexts (default: male,female)', list)
    .option(...FORCE)
    .action(async (dir, flags) => {
      const options = { ...flags, dir, defaultLanguage: flags.default, contexts: flags.context }
      printWritten(await importCatalogs(options), flags.out)
    })

  command('export', 'Write ICU JSON for translators.', [
    'locale --out handoff',
    'locale --out handoff --missing --language fr,de',
  ])
    .requiredOption('-o, --out <dir>', 'the folder to write into')
    .option('--missing', "write only what each language lacks, in the default language's words")
    .option('--language <codes>', 'only these languages', list)
    .option(...KEEP_BLANKS)
    .option(...FORCE)
    .action(async (dir, flags) => {
      const options = { ...flags, dir, defaultLanguage: flags.default, languages: flags.language }
      printWritten(await exportCatalogs(options), flags.out)
    })

  return program
}
