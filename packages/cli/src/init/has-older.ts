import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { readText } from '../catalogs/read-text.js'
import type { App } from './inspect-app.js'

function installedVersion(name: string, folder: string): string | undefined {
  const file = join(folder, 'node_modules', name, 'package.json')
  if (existsSync(file)) return /"version":\s*"(.*?)"/.exec(readText(file))?.[1]
  return dirname(folder) === folder ? undefined : installedVersion(name, dirname(folder))
}

/** Whether the app depends on a package in a version before `least`. The installed version counts, or else the range. */
export function hasOlder({ root, packageJson }: App, name: string, least: string): boolean {
  const range = packageJson.devDependencies?.[name] ?? packageJson.dependencies?.[name]
  if (range === undefined) return false
  const version = installedVersion(name, root) ?? /^[~^]?(\d[\w.-]*)$/.exec(range)?.[1]
  return version !== undefined && version.localeCompare(least, 'en', { numeric: true }) < 0
}
