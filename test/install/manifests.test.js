import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import semver from 'semver'
import { expect, test } from 'vitest'
import { isOurs, manifestIn, newestPeers, packages, peers, root } from './support/workspace.js'

const rootManifest = manifestIn(root)
const { version } = JSON.parse(readFileSync(join(root, 'lerna.json'), 'utf8'))

test.each([rootManifest, ...packages.map(({ manifest }) => manifest)])(
  '$name has the shared version, and no side effects',
  (manifest) => {
    expect(manifest).toMatchObject({ version, sideEffects: false, engines: rootManifest.engines })
    const ours = Object.entries(manifest.peerDependencies).filter(([name]) => isOurs(name))
    expect(ours.filter(([, range]) => range !== version)).toEqual([])
  },
)

// pnpm and Yarn would ask the registry for a dependency, even with its tarball installed beside it.
test.each(packages)(
  '$id has our other packages only as peers, which a release keeps in step',
  ({ manifest }) => {
    expect(Object.keys(manifest.dependencies ?? {}).filter(isOurs)).toEqual([])
    for (const name of Object.keys(manifest.peerDependencies).filter(isOurs)) {
      expect(manifest.devDependencies[name]).toBe(version)
      expect(manifest.scripts.version).toContain(`peerDependencies.${name}=$npm_package_version`)
    }
  },
)

test.each(packages)('$id lists each entry for a compiler that does not read `exports`', ({ manifest }) => {
  const subpaths = Object.entries(manifest.exports).filter(([key, files]) => key !== '.' && files.require)
  const expected = subpaths.map(([key, files]) => [key.slice(2), [files.require.replace(/cjs$/, 'd.cts')]])
  expect(manifest.typesVersions['*']).toEqual(Object.fromEntries(expected))
})

test.each(['dependencies', 'peerDependencies'])('the root has exactly the %s of the packages', (field) => {
  const listed = ({ [field]: ranges = {} }) =>
    Object.entries(ranges).flatMap((entry) => (isOurs(entry[0]) ? [] : entry.join('@')))
  expect(new Set(listed(rootManifest))).toEqual(new Set(packages.flatMap(({ manifest }) => listed(manifest))))
})

test.each(Object.entries(peers))('%s is tested in the highest major version of %s', (name, range) => {
  expect(semver.satisfies(newestPeers[name], range)).toBe(true)
  expect(semver.gtr(semver.inc(newestPeers[name], 'major'), range)).toBe(true)
})
