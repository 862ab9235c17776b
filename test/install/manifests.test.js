import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import semver from 'semver'
import { expect, test } from 'vitest'
import { manifestIn, newestPeers, packages, peers, root } from './support/workspace.js'

const rootManifest = manifestIn(root)
const { version } = JSON.parse(readFileSync(join(root, 'lerna.json'), 'utf8'))
const isOurs = ([name]) => name.startsWith('@intl-state/')

test.each([rootManifest, ...packages.map(({ manifest }) => manifest)])(
  '$name has the shared version, and no side effects',
  (manifest) => {
    expect(manifest).toMatchObject({ version, sideEffects: false, engines: rootManifest.engines })
    const ours = Object.entries(manifest.dependencies).filter(isOurs)
    expect(ours.filter(([, range]) => range !== version)).toEqual([])
  },
)

test.each(['dependencies', 'peerDependencies'])('the root has exactly the %s of the packages', (field) => {
  const listed = ({ [field]: ranges = {} }) =>
    Object.entries(ranges).flatMap((entry) => (isOurs(entry) ? [] : entry.join('@')))
  expect(new Set(listed(rootManifest))).toEqual(new Set(packages.flatMap(({ manifest }) => listed(manifest))))
})

test.each(Object.entries(peers))('%s is tested in the highest major version of %s', (name, range) => {
  expect(semver.satisfies(newestPeers[name], range)).toBe(true)
  expect(semver.gtr(semver.inc(newestPeers[name], 'major'), range)).toBe(true)
})
