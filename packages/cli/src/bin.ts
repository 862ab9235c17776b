import { program } from 'commander'
import { build } from './build/build.js'
import { formatProblem } from './problem.js'

program
  .command('build <dir>')
  .requiredOption('--out <dir>')
  .option('--default <code>')
  .option('--pseudo')
  .action(async (dir, options) => {
    const { problems } = await build({ dir, ...options, defaultLanguage: options.default })
    for (const problem of problems) console.error(formatProblem(problem))
  })
await program.parseAsync()
