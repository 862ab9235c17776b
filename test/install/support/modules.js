import { join } from 'node:path'
import { build } from 'esbuild'
import { expect, test } from 'vitest'

const JEST = join(import.meta.dirname, '../node_modules/jest/bin/jest.js')

const SHARED = {
  reactions: ['English', 'Français'],
  mobx: 'Salut Ann',
  redux: 'Salut Ann',
  isIntlError: true,
}

export function testModules(project) {
  async function printedBy(file) {
    const { stdout, stderr } = await project.run('node', file)
    expect(stderr).toBe('')
    return JSON.parse(stdout)
  }

  test('every entry gives the same values to import and to require', async () => {
    const names = await printedBy('modules/load.js')
    expect(Object.keys(names).filter((entry) => names[entry].length)).toEqual(project.entries)
    expect(names[project.entries[0]]).toContain('default')
  })

  test('in Node, imported adapters share a required core and its context', async () => {
    expect(await printedBy('modules/mixed.js')).toEqual(SHARED)
  })

  test('in a bundle, imported adapters share a required core and its context', async () => {
    const { metafile } = await build({
      absWorkingDir: project.folder,
      entryPoints: ['modules/mixed.js'],
      outfile: 'modules/bundle.cjs',
      bundle: true,
      platform: 'node',
      conditions: ['module'],
      metafile: true,
    })
    expect(Object.keys(metafile.inputs).filter((file) => /intl-state.*\.cjs$/.test(file))).toEqual([])
    expect(await printedBy('modules/bundle.cjs')).toEqual(SHARED)
  })

  test('every entry loads in Jest with no configuration, and they share one core', async () => {
    project.write('modules/expected.json', { names: await printedBy('modules/load.js'), shared: SHARED })
    const { stdout } = await project.run('node', JEST, '--json', '--no-cache', 'modules')
    expect(JSON.parse(stdout)).toMatchObject({ success: true, numPassedTests: project.entries.length + 1 })
  })
}
