import { join } from 'node:path'

const installed = (path) => ['node', join(import.meta.dirname, '../node_modules', path)]

/** How each package manager is started, and how it is told to add a package. */
export const MANAGERS = {
  npm: { command: ['npm'], add: ['install', '--prefer-offline', '--no-audit'] },
  pnpm: { command: installed('pnpm/bin/pnpm.cjs'), add: ['add'] },
  'Yarn 1': { command: installed('yarn/bin/yarn.js'), add: ['add'] },
  'Yarn 4': { command: installed('@yarnpkg/cli-dist/bin/yarn.js'), add: ['add'] },
}
