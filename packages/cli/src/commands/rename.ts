import type { Command } from 'commander'
import { planRename } from '../keys/rename.js'
import { printable } from '../problem.js'
import { defineCommand } from './program/define-command.js'
import { carryOut, keyOptionsOf, withKeyOptions } from './program/key-command.js'
import { counted } from './program/print-problems.js'

export function addRenameCommand(program: Command): void {
  const rename = defineCommand(
    program,
    'rename',
    'Rename a key or a group, in every language and in the code.',
    ['shop.returns shop.refunds --src src', 'shop store --src src --dry-run'],
  )
  withKeyOptions(rename)
    .argument('<key>', 'a message, a group or a namespace, such as shop.returns')
    .argument('<new-key>', 'its whole new path')
    .action(async (from: string, to: string, { dryRun }, command) => {
      const options = keyOptionsOf(command)
      const { plan, uses } = await planRename(from, to, options)
      const files = carryOut(plan, options, command)
      const verb = dryRun ? 'Would rename' : 'Renamed'
      console.log(printable(`${verb} "${from}" to "${to}", with ${counted(uses, 'use')}, ${files}`))
    })
}
