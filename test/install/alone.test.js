import { expect, inject, test } from 'vitest'
import { createProject } from './support/project.js'
import { entries, peers } from './support/workspace.js'

const WITHOUT_REACT = {
  core: entries.filter((entry) => entry.startsWith('@intl-state/core') && !entry.endsWith('/react')),
  mobx: ['@intl-state/mobx/store'],
  redux: ['@intl-state/redux/store'],
  cli: ['@intl-state/cli'],
  vite: ['@intl-state/vite', '@intl-state/vite/runtime'],
}

test.each([
  ['core', []],
  ['mobx', ['mobx']],
  ['redux', ['@reduxjs/toolkit']],
  ['cli', []],
  ['vite', ['vite']],
])('%s brings only the frameworks %j, and loads without React', async (id, frameworks) => {
  const project = createProject(`only-${id}`)
  const tarballs = inject('tarballs')
  await project.install(...new Set([tarballs.core, tarballs[id === 'vite' ? 'cli' : id], tarballs[id]]))
  const installed = await project.installed()
  expect(installed.filter((name) => name in peers || /react|mobx-/.test(name))).toEqual(frameworks)

  project.write('load.js', WITHOUT_REACT[id].map((entry) => `import '${entry}'\n`).join(''))
  expect((await project.run('node', 'load.js')).stderr).toBe('')
})
