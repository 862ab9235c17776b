import { join } from 'node:path'
import { expect } from 'vitest'
import { run } from './run.js'

const tool = (name, ...args) => run(join(import.meta.dirname, '..'), `node_modules/.bin/${name}`, ...args)

/** Runs publint and attw. The latter cannot list the entries behind a wildcard, so `subpaths` names them. */
export async function lintTarball(tarball, subpaths = ['.']) {
  const publint = await tool('publint', 'run', tarball, '--strict', '--level', 'warning')
  expect(publint.stdout).toContain('All good')
  const options = ['--profile', 'strict', '--no-definitely-typed', '--include-entrypoints', ...subpaths]
  const attw = await tool('attw', tarball, ...options)
  expect(attw.stdout).toContain('node10')
}
