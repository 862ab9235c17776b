import { beforeAll, inject } from 'vitest'
import { testMainJob } from './support/main-job.js'
import { testModules } from './support/modules.js'
import { createProject, specsOf } from './support/project.js'
import { testTypes } from './support/types.js'
import { testVite } from './support/vite.js'
import { newestPeers } from './support/workspace.js'

const project = createProject('packed')

beforeAll(async () => {
  await project.install(...Object.values(inject('tarballs')), ...specsOf(newestPeers))
  await project.addApp()
})

testMainJob(project)
testModules(project)
testTypes(project)
testVite(project)
