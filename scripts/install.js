// Installs a folder's dependencies if they are missing or older than its lock file.
// Usage: node scripts/install.js [folder]
import { execSync } from 'node:child_process'
import { statSync } from 'node:fs'
import { join } from 'node:path'

const folder = process.argv[2] ?? '.'
const changedAt = (file) => statSync(join(folder, file), { throwIfNoEntry: false })?.mtimeMs ?? 0

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
  execSync('npm ci --include=dev --ignore-scripts', { cwd: folder, stdio: 'inherit' })
}
