import { execSync } from 'node:child_process'
import { join } from 'node:path'

/** Installs and builds the example, on packages that are already built. */
export default function buildExample() {
  // Vitest sets NODE_ENV to "test", which `next build` would keep.
  const env = { ...process.env, NODE_ENV: undefined }
  execSync('node scripts/install.js examples/next && npm --prefix examples/next run build', {
    cwd: join(import.meta.dirname, '../..'),
    env,
    stdio: 'inherit',
  })
}
