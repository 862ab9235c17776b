import { Option, type Command } from 'commander'
import { extract, type Extraction } from '../extract/extract.js'
import { findUnextracted } from '../extract/find-unextracted.js'
import { formatProblem, printable } from '../problem.js'
import { defineCommand, projectOf } from './program/define-command.js'
import { counted } from './program/print-problems.js'

/** Up to so many new messages are printed even when they were written. */
const FEW = 20

function printExtraction({ catalog, files, problems }: Extraction, isDryRun: boolean): void {
  const count = files.reduce((sum, { added }) => sum + added.length, 0)
  for (const { file, added } of isDryRun || count <= FEW ? files : []) {
    const lines = [
      `${isDryRun ? 'Would rewrite' : 'Rewrote'} ${file}`,
      ...added.map(([key, icu]) => `  ${key}: ${icu}`),
    ]
    console.log(lines.map(printable).join('\n'))
  }
  if (problems.length) console.log(problems.map(formatProblem).join('\n'))
  const moved = `${counted(count, 'message')} from ${counted(files.length, 'file')} to ${catalog}`
  const rest = problems.length ? ` Left in the code, and listed above: ${problems.length}.` : ''
  console.log(
    printable(count ? `${isDryRun ? 'Would move' : 'Moved'} ${moved}.${rest}` : `No text was moved.${rest}`),
  )
}

async function check(paths: string[], dir: string): Promise<void> {
  const { files, problems } = await findUnextracted(paths, dir)
  if (problems.length) console.log(problems.map(formatProblem).join('\n'))
  const found = problems.length ? counted(problems.length, 'error') : 'no text is left in the code'
  console.log(`Checked ${counted(files, 'file')}: ${found}.`)
  if (problems.length) process.exitCode = 1
}

export function addExtractCommand(program: Command): void {
  const adapter = new Option(
    '--adapter <name>',
    "the store library (default: that of the app's language store)",
  )
  const checkOnly = new Option('--check', 'list the text that is still in the code, and fail if there is any')
  defineCommand(
    program,
    'extract',
    'Move plain text from the code to the default language, and write the calls.',
    ['src/Cart.tsx', 'src --dry-run', 'src --check'],
  )
    .argument('<paths...>', "files or folders of the app's code")
    .option('--locale <dir>', 'the folder of language files (default: intlState.dir in package.json)')
    .addOption(adapter.choices(['redux', 'mobx']))
    .addOption(checkOnly.conflicts('dryRun'))
    .option('--dry-run', 'list what would change, and write nothing')
    .option('--allow-dirty', "rewrite a folder's files that have uncommitted changes too")
    .action(async (paths, flags, command) => {
      const project = projectOf(command, flags.locale, '--locale <dir>')
      if (flags.check) await check(paths, project.dir)
      else printExtraction(await extract({ ...flags, ...project, paths }), !!flags.dryRun)
    })
}
