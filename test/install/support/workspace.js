import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import semver from 'semver'

export const root = join(import.meta.dirname, '../../..')

export const manifestIn = (...path) => JSON.parse(readFileSync(join(...path, 'package.json'), 'utf8'))

export const packages = ['core', 'mobx', 'redux', 'cli', 'vite'].map((id) => ({
  id,
  manifest: manifestIn(root, 'packages', id),
}))

/** Every public entry, as it is imported from the packages. */
export const entries = packages.flatMap(({ manifest }) =>
  Object.keys(manifest.exports)
    .filter((subpath) => !/internal|package\.json/.test(subpath))
    .map((subpath) => manifest.name + subpath.slice(1)),
)

/** Rewrites imports for a project that installed from git. */
export const withGitNames = (text) =>
  text.replaceAll('@intl-state/core', 'intl-state').replaceAll('@intl-state/', 'intl-state/')

export const isOurs = (name) => name.startsWith('@intl-state/')

/** What the packages ask of an app, other than each other. */
export const peers = Object.fromEntries(
  packages
    .flatMap(({ manifest }) => Object.entries(manifest.peerDependencies))
    .filter(([name]) => !isOurs(name)),
)

/** The versions that the workspace's lock file holds. */
export const locked = (...names) =>
  Object.fromEntries(names.map((name) => [name, manifestIn(root, 'node_modules', name).version]))

export const newestPeers = locked(
  ...Object.keys(peers),
  'react-dom',
  'express',
  'typescript',
  '@types/react',
  '@types/react-dom',
)

export const oldestPeers = {
  ...Object.fromEntries(
    Object.entries(peers).map(([name, range]) => [name, semver.minVersion(range).version]),
  ),
  'react-dom': semver.minVersion(peers.react).version,
  // No peer, since the server parts only take Node's request and response.
  express: '4.18.0',
  typescript: '5.4',
  '@types/react': '18',
  '@types/react-dom': '18',
}
