import { beforeAll, expect, inject, test } from 'vitest'
import { contractTools, runContract } from './support/contract.js'
import { testMainJob } from './support/main-job.js'
import { testModules } from './support/modules.js'
import { createProject, specsOf } from './support/project.js'
import { testTypes } from './support/types.js'
import { testVite } from './support/vite.js'
import { manifestIn, oldestPeers, peers } from './support/workspace.js'

const project = createProject('oldest-peers')

beforeAll(async () => {
  await project.install(
    ...Object.values(inject('tarballs')),
    ...specsOf({ ...oldestPeers, ...contractTools }),
  )
  await project.addApp()
})

test.each(Object.keys(peers))('%s is the lowest version of its range', (name) => {
  expect(manifestIn(project.folder, 'node_modules', name).version).toBe(oldestPeers[name])
})

test('both adapters keep their contract', () => runContract(project))

testMainJob(project)
testModules(project)
testTypes(project, ['5.4'])
testVite(project)
