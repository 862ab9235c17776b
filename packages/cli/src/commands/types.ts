import { relative } from 'node:path'
import type { Command } from 'commander'
import { defineCommand, DIR, projectOf } from './program/define-command.js'
import { printable } from '../problem.js'
import { readProject } from '../check/read-project.js'
import { writeVirtualTypes } from '../build/virtual-types.js'

export function addTypesCommand(program: Command): void {
  defineCommand(program, 'types', "Write the types of a Vite app's messages, for tsc.", ['', 'src/locale'])
    .argument(...DIR)
    .action(async (dir, _flags, command) => {
      const project = projectOf(command, dir)
      const { languages } = await readProject(project)
      const file = writeVirtualTypes(languages, project.dir, '.')
      console.log(printable(`Wrote the types to ${relative('.', file)}.`))
    })
}
