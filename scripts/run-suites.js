// Runs the slow suites in the named folders, on packages and examples that are already built.
// A suite that fails does not stop the next. The last lines give each suite's result and time.
// Usage: node scripts/run-suites.js <folder>...
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'

const VITEST = join(import.meta.dirname, '../node_modules/vitest/vitest.mjs')
const INSTALL = join(import.meta.dirname, 'install.js')

function passes(...args) {
  const { status, signal } = spawnSync(process.execPath, args, { stdio: 'inherit' })
  if (signal === 'SIGINT') process.exit(130)
  return status === 0
}

function runSuite(folder) {
  const hasOwnPackages = existsSync(join(folder, 'package-lock.json'))
  if (hasOwnPackages && !passes(INSTALL, folder)) return false
  return passes(VITEST, 'run', '--root', folder)
}

const results = []
for (const folder of process.argv.slice(2)) {
  const start = Date.now()
  const passed = runSuite(folder)
  results.push(`${passed ? 'passed' : 'FAILED'}  ${folder}, ${Math.round((Date.now() - start) / 1000)} s`)
  if (!passed) process.exitCode = 1
}
console.log(results.join('\n'))
