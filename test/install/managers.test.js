import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, inject, test } from 'vitest'
import { createProject, specsOf } from './support/project.js'
import { run } from './support/run.js'
import { testVite } from './support/vite.js'
import { newestPeers, root } from './support/workspace.js'

/** Yarn has a registry of its own, and would keep each run's tarballs in the user's cache. */
async function configureYarn(project) {
  const registry = (await run(root, 'npm', 'config', 'get', 'registry')).stdout.trim()
  const cache = join(project.folder, '.cache')
  project.write('.yarnrc', `registry "${registry}"\ncache-folder "${cache}"\n`)
  project.write('.yarnrc.yml', {
    npmRegistryServer: registry,
    unsafeHttpWhitelist: [new URL(registry).hostname],
    globalFolder: cache,
    enableTelemetry: false,
  })
}

describe.each(['pnpm', 'Yarn 1', 'Yarn 4'])('%s', (manager) => {
  const project = createProject(manager.toLowerCase().replace(' ', '-'), { manager })
  const { core, mobx, redux, cli, vite } = inject('tarballs')

  beforeAll(async () => {
    if (manager.startsWith('Yarn')) await configureYarn(project)
    await project.install(core, mobx, redux, ...specsOf(newestPeers))
    await project.install('-D', cli, vite)
    await project.addApp()
  })

  test('the tarballs install under their own names', () => {
    const { dependencies, devDependencies } = JSON.parse(readFileSync(join(project.folder, 'package.json')))
    expect(dependencies['@intl-state/core']).toMatch(/\.tgz$/)
    expect(Object.keys(devDependencies)).toEqual(['@intl-state/cli', '@intl-state/vite'])
  })

  test('both adapters share one core', async () => {
    const { stdout } = await project.script('imported')
    expect(stdout).toContain('MobX: Salut, Redux: Salut')
  })

  testVite(project)
})
