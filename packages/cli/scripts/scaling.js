// Times `intl-state build` on generated catalogs in 30 languages, from start to exit, into an empty folder.
// Usage: node packages/cli/scripts/scaling.js [keys…]
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { generateCatalogs } from './generated-catalogs.js'

const FORMS = ['zero', 'one', 'two', 'few', 'many', 'other']
const command = join(import.meta.dirname, '../bin/intl-state.js')

for (const keys of process.argv.length > 2 ? process.argv.slice(2).map(Number) : [10_000, 100_000]) {
  const scratch = mkdtempSync(join(tmpdir(), 'intl-state-scaling-'))
  try {
    generateCatalogs(join(scratch, 'locale'), keys, () => FORMS)
    const start = performance.now()
    execFileSync(process.execPath, [command, 'build', 'locale', '--out', 'built'], { cwd: scratch })
    console.log(`${keys} keys: ${((performance.now() - start) / 1000).toFixed(1)} s`)
  } finally {
    rmSync(scratch, { recursive: true })
  }
}
