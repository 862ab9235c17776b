import { Option, type Command } from 'commander'
import { planRemove, planRemoveUnused } from '../keys/remove.js'
import { printable } from '../problem.js'
import { defineCommand } from './program/define-command.js'
import { carryOut, keyOptionsOf, withKeyOptions } from './program/key-command.js'
import { counted } from './program/print-problems.js'

export function addRemoveCommand(program: Command): void {
  const remove = defineCommand(
    program,
    'remove',
    'Remove keys that the code does not use, from every language.',
    ['shop.returns --src src', '--unused --src src --dry-run'],
  )
  const force = new Option('--force', 'remove a key that a computed key or data might ask for')
  withKeyOptions(remove)
    .argument('[keys...]', 'messages, groups or namespaces, such as shop.returns')
    .option('--unused', 'remove every key that "check --src" lists')
    .addOption(force.conflicts('unused'))
    .action(async (keys: string[], { unused, force, dryRun }, command) => {
      if (!!unused === keys.length > 0) command.error('error: give either keys or --unused')
      const options = keyOptionsOf(command)
      const { plan, messages } = unused
        ? await planRemoveUnused(options)
        : await planRemove(keys, { ...options, force })
      if (unused && !messages.length) return console.log('No key is unused.')
      for (const { key, text } of messages) console.log(printable(`${key}: ${JSON.stringify(text)}`))
      const files = carryOut(plan, options, command)
      console.log(`${dryRun ? 'Would remove' : 'Removed'} ${counted(messages.length, 'message')}, ${files}`)
    })
}
