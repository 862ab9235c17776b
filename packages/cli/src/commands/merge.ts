import type { Command } from 'commander'
import { mergeCatalogs, type Merged } from '../exchange/merge/merge-catalogs.js'
import { printable } from '../problem.js'
import { defineCommand, projectOf } from './program/define-command.js'
import { counted, printProblems } from './program/print-problems.js'

/** A replaced translation is always shown, since its old text is then nowhere else. */
function printMerged(result: Merged, isDryRun: boolean): void {
  const { files, changes, confirmed, passedOver, problems, ignored } = result
  const found = printProblems(problems, console.error)
  for (const { file, key, before, after } of changes) {
    const old = before === undefined ? '' : `${JSON.stringify(before)} → `
    if (old || isDryRun) console.log(printable(`${file}: "${key}": ${old}${JSON.stringify(after)}`))
  }
  for (const { file, messages } of files) console.log(printable(`${file}: ${counted(messages, 'message')}`))
  if (confirmed) console.log(`Confirmed by a translator: ${counted(confirmed, 'out-of-date translation')}`)
  if (ignored.length) console.log(printable(`Not read: ${ignored.join(', ')}`))
  const { unchanged, untranslated, left } = passedOver
  const merged = `${counted(changes.length, 'message')} into ${counted(files.length, 'file')}`
  const rest = `${unchanged} unchanged, ${untranslated} untranslated, ${left} not merged`
  console.log(`${isDryRun ? 'Would merge' : 'Merged'} ${merged} (${rest}): ${found}.`)
}

export function addMergeCommand(program: Command): void {
  defineCommand(program, 'merge', "Take translators' JSON, XLIFF, PO, XLSX or CSV files into the catalogs.", [
    'returned --dry-run',
    'returned/fr.po --into locale',
    'translations.xlsx --include-default',
  ])
    .argument('<dir>', 'the folder of files that came back, or one of them')
    .option('--into <dir>', 'the folder of language files (default: intlState.dir in package.json)')
    .option('--language <code>', 'the language of files that name none, or whose path and header disagree')
    .option('--keep-same', "take text that equals the default language's as a translation")
    .option('--include-default', 'take corrections to the default language too')
    .option('--dry-run', 'show each change, and write nothing')
    .action(async (dir, flags, command) => {
      const { dir: into, defaultLanguage } = projectOf(command, flags.into, '--into <dir>')
      const merged = await mergeCatalogs({ ...flags, dir, into, defaultLanguage })
      printMerged(merged, !!flags.dryRun)
      if (!merged.ok) process.exitCode = 1
    })
}
