import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, inject, test } from 'vitest'
import { testMainJob } from './support/main-job.js'
import { testModules } from './support/modules.js'
import { createProject, specsOf } from './support/project.js'
import { testTypes } from './support/types.js'
import { testVite } from './support/vite.js'
import { locked, manifestIn, oldestPeers, peers, root } from './support/workspace.js'

const project = createProject('oldest-peers')

beforeAll(async () => {
  const tools = locked('vitest', 'jsdom', 'fast-check', '@testing-library/react', '@testing-library/dom')
  await project.install(...Object.values(inject('tarballs')), ...specsOf({ ...oldestPeers, ...tools }))
  await project.addApp()
})

test.each(Object.keys(peers))('%s is the lowest version of its range', (name) => {
  expect(manifestIn(project.folder, 'node_modules', name).version).toBe(oldestPeers[name])
})

test('both adapters keep their contract', async () => {
  for (const folder of ['contract', 'support']) {
    cpSync(join(root, 'test', folder), join(project.folder, 'test', folder), { recursive: true })
  }
  cpSync(join(import.meta.dirname, 'react-18'), project.folder, { recursive: true })
  const { stdout } = await project.run('npm', 'exec', '--no', '--', 'vitest', 'run', '--no-color')
  expect(stdout).toMatch(/Tests +\d+ passed/)
})

testMainJob(project)
testModules(project)
testTypes(project, ['5.4'])
testVite(project)
