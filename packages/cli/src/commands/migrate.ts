import { Option, type Command } from 'commander'
import { defineCommand, projectOf } from './program/define-command.js'
import { counted } from './program/print-problems.js'
import { formatProblem, printable } from '../problem.js'
import { LIBRARIES } from '../migrate/find-library.js'
import { migrate, type Migration } from '../migrate/migrate.js'

function printMigration({ from, files, converted, left, problems }: Migration, isDryRun: boolean): void {
  if (isDryRun) for (const file of files) console.log(printable(`Would rewrite ${file}`))
  if (problems.length) console.log(problems.map(formatProblem).join('\n'))
  const sites = `${converted.toLocaleString('en')} of ${counted(converted + left, 'call site')}`
  const rest = left ? ` Left on ${from}, and listed above: ${left}.` : ''
  console.log(
    `${isDryRun ? 'Would convert' : 'Converted'} ${sites}, in ${counted(files.length, 'file')}.${rest}`,
  )
}

export function addMigrateCommand(program: Command): void {
  const adapter = new Option(
    '--adapter <name>',
    "the store library (default: that of the app's language store)",
  )
  const from = new Option(
    '--from <library>',
    'the library to move from (default: the one that the app imports)',
  )
  defineCommand(program, 'migrate', "Rewrite an app's calls of i18next or react-intl.", [
    'src --dry-run',
    'src --locale locale --adapter redux',
  ])
    .argument('<src>', "the folder of the app's source")
    .option('--locale <dir>', 'the folder of language files (default: intlState.dir in package.json)')
    .addOption(from.choices(Object.keys(LIBRARIES)))
    .addOption(adapter.choices(['redux', 'mobx']))
    .option('--dry-run', 'list what would change, and write nothing')
    .option('--allow-dirty', 'rewrite files with uncommitted changes too')
    .action(async (src, flags, command) => {
      const project = projectOf(command, flags.locale, '--locale <dir>')
      printMigration(await migrate({ ...flags, ...project, src }), !!flags.dryRun)
    })
}
