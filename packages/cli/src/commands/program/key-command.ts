import type { Command } from 'commander'
import { inOrder, type KeyOptions, type Plan } from '../../keys/plan.js'
import { formatProblem, printable } from '../../problem.js'
import { projectOf } from './define-command.js'
import { counted } from './print-problems.js'

/** Adds the options that `rename` and `remove` share. */
export function withKeyOptions(command: Command): Command {
  return command
    .requiredOption(
      '--src <dir>',
      "a folder of the app's code (may be repeated)",
      (dir, earlier: string[] = []) => [...earlier, dir],
    )
    .option('--locale <dir>', 'the folder of language files (default: intlState.dir in package.json)')
    .option('--dry-run', 'list what would change, and write nothing')
    .option('--allow-dirty', 'rewrite files with uncommitted changes too')
}

export function keyOptionsOf(command: Command): KeyOptions {
  const { src, locale, dryRun } = command.opts()
  return { ...projectOf(command, locale, '--locale <dir>'), src, dryRun, root: '.' }
}

/** Writes a plan, or lists its files for a dry run. It gives the end of the command's last line. */
export function carryOut(plan: Plan, options: KeyOptions, command: Command): string {
  if (options.dryRun) {
    for (const file of plan.contents.keys()) console.log(printable(`Would write ${file}`))
    for (const file of plan.removed) console.log(printable(`Would delete ${file}`))
  } else {
    if (!command.opts().allowDirty) plan.refuseUncommitted(options)
    plan.write()
  }
  const problems = inOrder(plan.problems)
  if (problems.length) console.log(problems.map(formatProblem).join('\n'))
  const left = problems.length ? ` Look at the ${counted(problems.length, 'place')} listed above.` : ''
  return `in ${counted(plan.contents.size + plan.removed.length, 'file')}.${left}`
}
