import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, expect, inject, test } from 'vitest'
import { lintTarball } from './support/lint-tarball.js'
import { testMainJob } from './support/main-job.js'
import { testModules } from './support/modules.js'
import { createProject, specsOf } from './support/project.js'
import { run } from './support/run.js'
import { testTypes } from './support/types.js'
import { testVite } from './support/vite.js'
import { newestPeers, peers, root, withGitNames } from './support/workspace.js'

/** npm installs a commit, so the work tree is committed to a repository of its own. */
async function commitWorkTree() {
  const repository = join(inject('scratch'), 'repository')
  const { stdout } = await run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
  for (const file of stdout.split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(repository, file))
  }
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false']
  const git = (...args) => run(repository, 'git', ...settings.flatMap((setting) => ['-c', setting]), ...args)
  await git('init')
  await git('add', '--all')
  await git('commit', '--no-verify', '--message', 'Work tree')
  return `git+${pathToFileURL(repository)}`
}

const project = createProject('git', { rename: withGitNames })
let installedAlone

beforeAll(async () => {
  await project.install(await commitWorkTree())
  installedAlone = await project.installed()
  await project.install(...specsOf(newestPeers))
  await project.addApp()
})

test('it brings no React, MobX or Redux', () => {
  expect(installedAlone).toContain('intl-state')
  expect(installedAlone.filter((name) => name in peers)).toEqual([])
})

test('npm finds nothing missing or invalid in the tree', async () => {
  const { stdout } = await project.run('npm', 'ls', '--all', '--json')
  expect(JSON.parse(stdout).problems).toBeUndefined()
})

test('internal entries stay closed', async () => {
  const loading = project.run('node', '--eval', "require('intl-state/internal/store')")
  await expect(loading).rejects.toThrow('Cannot find module')
})

test('publint and attw find nothing', async () => {
  const tarball = join(project.folder, 'intl-state.tgz')
  await project.run('tar', '-czf', tarball, '-C', 'node_modules', 'intl-state')
  const subpaths = project.entries.map((entry) => entry.replace('intl-state', '.'))
  await lintTarball(tarball, subpaths)
})

testMainJob(project)
testModules(project)
testTypes(project, ['5.4', '7'])
testVite(project)
