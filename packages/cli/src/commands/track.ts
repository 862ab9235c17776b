import type { Command } from 'commander'
import { track, type Tracked } from '../track/track.js'
import { defineCommand, DIR, projectOf, wordList } from './program/define-command.js'
import { counted, printProblems } from './program/print-problems.js'

function printTracked({ added, accepted, problems }: Tracked, isAccepting: boolean): void {
  printProblems(problems, console.log, 'Run "intl-state check --all" for all of them.')
  const outdated = problems.filter(({ code }) => code === 'SOURCE_CHANGED').length
  const done = `Recorded ${counted(added, 'new translation')}${isAccepting ? `, and accepted ${accepted}` : ''}`
  console.log(`${done}: ${outdated ? outdated.toLocaleString('en') : 'none'} out of date.`)
}

export function addTrackCommand(program: Command): void {
  defineCommand(program, 'track', 'Record which source text each translation was made from.', [
    '',
    '--accept cart.title',
    'locale --accept cart.title --language fr,de',
  ])
    .argument(...DIR)
    .option(
      '--accept <key>',
      'the rewording of this message changed no meaning, so its translations stand (may be repeated)',
      (key, earlier: string[] = []) => [...earlier, key],
    )
    .option('--language <codes>', 'with --accept: only the translations in these languages stand', wordList)
    .action(async (dir, { accept, language }, command) => {
      if (language && !accept) command.error('error: --language goes with --accept <key>')
      printTracked(await track({ accept, languages: language, ...projectOf(command, dir) }), !!accept)
    })
}
