import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import express from 'express'
import { beforeAll, describe, expect, inject, test } from 'vitest'
import { visitor } from '../../recipes/support/visitor.js'
import { serve } from '../support/serve.js'
import { contractTools, runContract } from './support/contract.js'
import { createProject, specsOf } from './support/project.js'
import { COMPILERS } from './support/types.js'
import { manifestIn } from './support/workspace.js'

// An app that makes its store with Redux 4's `createStore`, and has neither Redux Toolkit nor any middleware.

const FILES = join(import.meta.dirname, 'plain-redux')
const PAGE =
  '<!doctype html><link rel="icon" href="data:,"><div id="root"></div><script src="main.js"></script>'
const APP = { redux: '4.2.1', react: '18', 'react-dom': '18', '@types/react': '18', '@types/react-dom': '18' }

describe.each([
  { reactRedux: '7.2.9', adds: [], toolkit: /^2\./ },
  // Redux Toolkit 2 refuses React Redux 8.0 to 8.1.2.
  { reactRedux: '8.0.2', adds: ['@reduxjs/toolkit@1'], toolkit: /^1\./ },
])('React Redux $reactRedux, adding $adds', ({ reactRedux, adds, toolkit }) => {
  const project = createProject(`plain-redux-${reactRedux}`)
  const versionOf = (name) => manifestIn(project.folder, 'node_modules', name).version

  beforeAll(async () => {
    const { core, redux } = inject('tarballs')
    await project.install('--save-exact', ...specsOf({ ...APP, 'react-redux': reactRedux }))
    await project.install(core, redux, ...adds)
    cpSync(join(FILES, 'app'), join(project.folder, 'app'), { recursive: true })
  })

  test("Redux Toolkit is installed beside the app's own versions, which stay", async () => {
    expect(versionOf('@reduxjs/toolkit')).toMatch(toolkit)
    expect([versionOf('redux'), versionOf('react-redux')]).toEqual([APP.redux, reactRedux])
    const { stdout } = await project.run('npm', 'ls', '--all', '--json')
    expect(JSON.parse(stdout).problems).toBeUndefined()
  })

  test("the slice fits Redux 4's types", async () => {
    const { stdout } = await project.run('node', COMPILERS[5.4], '--project', 'app', '--listFiles')
    expect(stdout).toContain('app/store.ts')
  })

  test('a page switches by an action and by the hook, and connected components follow', async () => {
    await build({
      absWorkingDir: project.folder,
      entryPoints: ['app/main.tsx'],
      outdir: 'public',
      bundle: true,
    })
    project.write('public/index.html', PAGE)
    const { page, complaints } = await visitor('en')
    const shows = (...texts) =>
      expect.poll(() => page.locator('h1, p').allTextContents(), { timeout: 30_000 }).toEqual(texts)

    await page.goto(await serve(express().use(express.static(join(project.folder, 'public')))))
    await shows('10 tasses', '2 tasses')
    await page.getByText('add').click()
    await page.getByText('by action').click()
    await shows('10 Tassen', '3 Tassen')
    await page.getByText('by hook').click()
    await shows('10 cups', '3 cups')
    expect(complaints).toEqual([])
  })

  test('the store keeps the contract', async () => {
    await project.install('-D', ...specsOf({ ...contractTools, express: '4' }))
    await runContract(project, join(FILES, 'adapters.tsx'))
  })
})
