import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { locked, root } from './workspace.js'

/** What a project must install to run the contract. */
export const contractTools = locked(
  'vitest',
  'jsdom',
  'fast-check',
  '@testing-library/react',
  '@testing-library/dom',
)

/** Runs test/contract in a project that has React 18. `adapters` names a file to use in place of the contract's own. */
export async function runContract(project, adapters) {
  for (const folder of ['contract', 'support']) {
    cpSync(join(root, 'test', folder), join(project.folder, 'test', folder), { recursive: true })
  }
  cpSync(join(import.meta.dirname, '../react-18'), project.folder, { recursive: true })
  if (adapters) cpSync(adapters, join(project.folder, 'test/contract/adapters.tsx'))
  const { stdout } = await project.run('npm', 'exec', '--no', '--', 'vitest', 'run', '--no-color')
  expect(stdout).toMatch(/Tests +\d+ passed/)
}
