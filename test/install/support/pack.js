import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { run } from './run.js'
import { packages, root } from './workspace.js'

/** Packs the packages into a scratch folder, from which nothing in the checkout can be resolved. */
export default async function pack({ provide }) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'intl-state-install-')))
  const workspaces = packages.map(({ manifest }) => `--workspace=${manifest.name}`)
  await run(root, 'npm', 'pack', '--ignore-scripts', '--pack-destination', scratch, ...workspaces)
  const tarballs = packages.map(({ id, manifest }) => [
    id,
    join(scratch, `intl-state-${id}-${manifest.version}.tgz`),
  ])
  provide('scratch', scratch)
  provide('tarballs', Object.fromEntries(tarballs))
  return () => rmSync(scratch, { recursive: true, force: true })
}
