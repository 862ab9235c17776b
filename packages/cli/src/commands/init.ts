import { Option, type Command } from 'commander'
import { defineCommand } from './program/define-command.js'
import { printable } from '../problem.js'
import { looksLikeCode } from '../catalogs/language-codes.js'
import { init, type Initialized } from '../init/init.js'

const LIBRARIES = { mobx: 'MobX', redux: 'Redux' }

function reportOf({ setup, plan, record, generated }: Initialized): string[] {
  const { adapter, manager, bundler, out, packageJson } = setup
  const rows = plan.writes.map(({ file, isNew, what, movedFrom }) => [
    isNew ? 'Wrote ' : movedFrom ? 'Moved ' : 'Edited',
    plan.shown(file),
    what,
  ])
  if (record) rows.push(['Wrote ', plan.shown(record), 'what each translation was made from'])
  if (generated) rows.push(['Wrote ', plan.shown(generated), out ? 'the built languages' : 'the types'])
  const width = Math.max(...rows.map(([, file]) => file!.length))
  const hasTests = ['jest', 'vitest', 'react-scripts'].some((name) => setup.packages.has(name))
  const start = ['dev', 'start'].find((name) => packageJson.scripts?.[name])
  return [
    `Found ${LIBRARIES[adapter]}, ${bundler ?? 'no known bundler'} and ${manager}.`,
    ...(plan.writes.length || record
      ? rows.map(([verb, file, what]) => `  ${verb} ${file!.padEnd(width)}  ${what}`)
      : ['No file needed a change.']),
    ...plan.todos.flatMap(({ task, lines }) => ['', task, ...lines.map((line) => `  ${line}`.trimEnd())]),
    '',
    ...(out && generated && hasTests
      ? [`For real text in tests, import ${plan.shown(out)}/load-all.js in their set-up file.`]
      : []),
    ...(start ? [`Start the app with: ${manager} run ${start}`] : []),
  ]
}

export function addInitCommand(program: Command): void {
  defineCommand(program, 'init', 'Set up the app in this folder: a catalog, the store and a select box.', [
    '',
    'src/locale --default fr --adapter mobx',
  ])
    .argument('[dir]', 'the folder of language files (default: src/locale)')
    .addOption(
      new Option('--adapter <name>', 'the store library (default: the one in package.json)').choices([
        'redux',
        'mobx',
      ]),
    )
    .action(async (dir, flags, command: Command) => {
      if (flags.default !== undefined && !looksLikeCode(flags.default))
        command.error(printable(`error: --default "${flags.default}" is no language code`))
      const options = { root: process.cwd(), dir, defaultLanguage: flags.default, adapter: flags.adapter }
      console.log(
        reportOf(await init(options))
          .map(printable)
          .join('\n')
          .trimEnd(),
      )
    })
}
