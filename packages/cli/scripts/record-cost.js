// Compares the CPU time of `intl-state check` with and without a record of sources, at 5,000 keys in 30 languages.
// Usage: node packages/cli/scripts/record-cost.js [rounds]
import { spawnSync } from 'node:child_process'
import { cpSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { generateCatalogs } from './generated-catalogs.js'

const BUDGET = 1.25
const PRINT_CPU_TIME = `data:text/javascript,process.on('exit', () => console.error(JSON.stringify(process.cpuUsage())))`
const command = join(import.meta.dirname, '../bin/intl-state.js')
const scratch = mkdtempSync(join(tmpdir(), 'intl-state-record-'))

/** Runs the command, and gives its user and system time in seconds. */
function cpuTime(...args) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', PRINT_CPU_TIME, command, ...args],
    {
      cwd: scratch,
      encoding: 'utf8',
    },
  )
  if (status !== 0) throw new Error(`${args.join(' ')} failed:\n${stdout}${stderr}`)
  const { user, system } = JSON.parse(stderr)
  return (user + system) / 1e6
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

try {
  // With each language's own plural forms there is no warning, whose cost would make the record's share look smaller.
  generateCatalogs(
    join(scratch, 'plain'),
    5000,
    (code) => new Intl.PluralRules(code).resolvedOptions().pluralCategories,
  )
  cpSync(join(scratch, 'plain'), join(scratch, 'tracked'), { recursive: true })
  cpuTime('track', 'tracked')
  const rounds = Array.from({ length: Number(process.argv[2] ?? 9) }, () => ({
    plain: cpuTime('check', 'plain', '--strict'),
    tracked: cpuTime('check', 'tracked', '--strict'),
  }))
  const ratio = median(rounds.map(({ plain, tracked }) => tracked / plain))
  console.log(`check takes ${median(rounds.map(({ plain }) => plain)).toFixed(2)} s of CPU with no record.`)
  console.log(`With a record it takes ${ratio.toFixed(2)}× that. The budget is ${BUDGET}×.`)
  if (ratio > BUDGET) process.exitCode = 1
} finally {
  rmSync(scratch, { recursive: true })
}
