// Runs `next dev`, `next build` or `next start` inside this repository. An app of your own needs none of it.
import { cpSync, rmSync } from 'node:fs'
import { join } from 'node:path'

const [command] = process.argv.slice(2)

// npm copied the packages once, and would not notice that they were built again.
for (const name of command === 'start' ? [] : ['core', 'redux']) {
  const from = join(import.meta.dirname, '../../packages', name)
  const to = join(import.meta.dirname, 'node_modules/@intl-state', name)
  rmSync(join(to, 'dist'), { recursive: true, force: true })
  for (const part of ['dist', 'package.json']) cpSync(join(from, part), join(to, part), { recursive: true })
}

process.env.NEXT_TELEMETRY_DISABLED = '1'
if (command !== 'build') process.argv.push('--hostname', '127.0.0.1', '--port', process.env.PORT || '8080')
await import('next/dist/bin/next')
