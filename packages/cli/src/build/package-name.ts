import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'

function isFromGit(folder: string): boolean {
  if (existsSync(join(folder, 'node_modules/@intl-state/core'))) return false
  if (existsSync(join(folder, 'node_modules/intl-state'))) return true
  return dirname(folder) !== folder && isFromGit(dirname(folder))
}

/**
 * The name under which code in an absolute `folder` imports one of our packages. A project that installed from
 * git has only `intl-state`, with the others as its entries.
 */
export function packageName(name: 'core' | 'mobx' | 'redux' | 'vite', folder: string): string {
  if (!isFromGit(folder)) return `@intl-state/${name}`
  return name === 'core' ? 'intl-state' : `intl-state/${name}`
}
