// Installs, builds and starts an example. A step's log shows only if it fails.
// Usage: node scripts/run-example.js <mobx-full | redux-lite | next>
import { execSync, spawnSync } from 'node:child_process'

const name = process.argv[2]
const isNext = name === 'next'

function step(title, command) {
  console.log(`${title}…`)
  const { status, stdout, stderr } = spawnSync(command, {
    shell: true,
    encoding: 'utf8',
    maxBuffer: Infinity,
  })
  if (status === 0) return
  console.error(stdout + stderr)
  process.exit(status ?? 1)
}

step('Installing', 'node scripts/install.js')
step(
  'Building',
  isNext ? 'npm run build:next' : `npx lerna run build --scope example-${name} --include-dependencies`,
)
try {
  execSync('npm start --silent', { cwd: `examples/${name}`, stdio: 'inherit' })
} catch ({ status }) {
  // The server has said why.
  process.exitCode = status ?? 1
}
