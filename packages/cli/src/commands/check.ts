import { InvalidArgumentError, type Command } from 'commander'
import { check } from '../check/check.js'
import { readSettings } from '../settings.js'
import { defineCommand, DIR, KEEP_BLANKS, projectOf, wordList } from './program/define-command.js'
import { printCheck } from './program/print.js'

function percentage(text: string): number {
  if (/^\d+(\.\d+)?%?$/.test(text) && parseFloat(text) <= 100) return parseFloat(text)
  throw new InvalidArgumentError('Give a number from 0 to 100.')
}

export function addCheckCommand(program: Command): void {
  defineCommand(program, 'check', 'Report coverage, and each broken, missing or out-of-date translation.', [
    '',
    '--strict --src src',
    'locale --min-coverage 90 --json',
  ])
    .argument(...DIR)
    .option('--strict', 'fail for a warning too')
    .option(
      '--min-coverage <percent>',
      'fail if a language has less than this share of the messages',
      percentage,
    )
    .option(
      '--src <dir>',
      "warn of the keys that this folder's code does not use (may be repeated)",
      (dir, earlier: string[] = []) => [...earlier, dir],
    )
    .option(
      '--keep <patterns>',
      'with --src: the keys that come from data, such as errors.* (default: intlState.keep in package.json)',
      wordList,
    )
    .option('--all', 'print every problem, however many there are')
    .option('--json', 'print the report as JSON')
    .option(...KEEP_BLANKS)
    .action(async (dir, flags, command) => {
      if (flags.keep && !flags.src) command.error('error: --keep goes with --src <dir>')
      const keep = flags.src && (flags.keep ?? readSettings(process.cwd()).keep)
      const report = await check({ ...flags, keep, ...projectOf(command, dir) })
      if (flags.json) console.log(JSON.stringify(report, null, 2))
      else printCheck(report, flags.all)
      if (report.ok) return
      process.exitCode = 1
      const hasErrors = report.problems.some(({ severity }) => severity === 'error')
      if (!hasErrors && !flags.json) console.log('The check fails, because --strict counts warnings too.')
    })
}
