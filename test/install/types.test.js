import { beforeAll, inject } from 'vitest'
import { createProject, specsOf } from './support/project.js'
import { testTypes } from './support/types.js'
import { newestPeers } from './support/workspace.js'

const project = createProject('types')

beforeAll(async () => {
  await project.install(...Object.values(inject('tarballs')), ...specsOf(newestPeers))
  await project.addApp()
})

// TypeScript 5.4 compiles against the tarballs in oldest-peers.test.js.
testTypes(project, ['5.9', '6', '7'])
