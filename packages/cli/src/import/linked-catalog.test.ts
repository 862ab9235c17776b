import { lstatSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { project } from '../fixtures/project.js'
import { importCatalogs } from './import-catalogs.js'

test('--force writes the target of a linked catalog, and keeps the link', async () => {
  const app = project({ 'en.json': { hi: 'Hi {{name}}' }, '../shared.json': {}, '../out/fr.json': {} })
  const [target, link] = [join(app.root, 'shared.json'), join(app.out, 'en.json')]
  symlinkSync(target, link)
  await importCatalogs({ dir: app.dir, out: app.out, force: true })
  expect(lstatSync(link).isSymbolicLink()).toBe(true)
  expect(JSON.parse(readFileSync(target, 'utf8'))).toEqual({ hi: 'Hi {name}' })
})
