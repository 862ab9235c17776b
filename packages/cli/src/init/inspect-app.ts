import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { bundlerOf } from '../build/bundler-of.js'
import { invalidFile } from '../catalog-error.js'
import { readText } from '../catalogs/read-text.js'
import { readSettings } from '../settings.js'
import { codeFolder, listScripts, nativeRoots } from './code-folder.js'

export type Adapter = 'mobx' | 'redux'
export type Manager = 'npm' | 'pnpm' | 'yarn' | 'bun'

export interface PackageJson {
  scripts?: Record<string, string>
  dependencies?: Record<string, string>
  devDependencies?: Record<string, string>
  packageManager?: string
}

/** What `init` finds out about an app. Paths are absolute. */
export interface App {
  root: string
  packageJson: PackageJson
  /** The names of its dependencies. */
  packages: Set<string>
  manager: Manager
  /** The folder of its code. */
  src: string
  /** The scripts there, without tests. */
  scripts: string[]
  isTypeScript: boolean
}

const LOCK_FILES: Record<string, Manager> = {
  'pnpm-lock.yaml': 'pnpm',
  'yarn.lock': 'yarn',
  'bun.lock': 'bun',
  'bun.lockb': 'bun',
  'package-lock.json': 'npm',
}

export function readPackageJson(file: string): PackageJson {
  if (!existsSync(file)) throw invalidFile(file, 'There is no such file.', "Run this in your app's folder.")
  const text = readText(file)
  try {
    const parsed = JSON.parse(text)
    if (parsed?.constructor !== Object) throw new Error('it is no object')
    return parsed
  } catch (cause) {
    throw invalidFile(file, `Broken JSON: ${(cause as Error).message}.`, 'Check its quotes and commas.')
  }
}

/** The lock file of a workspace lies above the app. */
function lockedBy(folder: string): Manager | undefined {
  const found = Object.keys(LOCK_FILES).find((name) => existsSync(join(folder, name)))
  if (found) return LOCK_FILES[found]
  return dirname(folder) === folder ? undefined : lockedBy(dirname(folder))
}

function managerIn(text: string | undefined): Manager | undefined {
  return /^(npm|pnpm|yarn|bun)\b/.exec(text ?? '')?.[1] as Manager | undefined
}

/** `dir` is the folder of language files, if the command names one. */
export function inspectApp(root: string, dir?: string): App {
  const packageJson = readPackageJson(join(root, 'package.json'))
  const packages = new Set(Object.keys({ ...packageJson.dependencies, ...packageJson.devDependencies }))
  const src = codeFolder(root, packages, dir ?? readSettings(root).dir)
  const scripts = [
    ...new Set([...listScripts(src), ...(bundlerOf(packages) === 'Metro' ? nativeRoots(root) : [])]),
  ]
  return {
    root,
    packageJson,
    packages,
    manager:
      managerIn(packageJson.packageManager) ??
      lockedBy(root) ??
      managerIn(process.env.npm_config_user_agent) ??
      'npm',
    src,
    scripts,
    isTypeScript: existsSync(join(root, 'tsconfig.json')) || scripts.some((file) => /\.tsx?$/.test(file)),
  }
}

/** The adapter that the app has installed, or else the one for its store library. Nothing if that is not one. */
export function adapterOf({ packages }: Pick<App, 'packages'>): Adapter | undefined {
  const signs: Record<Adapter, string[]>[] = [
    { redux: ['@intl-state/redux'], mobx: ['@intl-state/mobx'] },
    { redux: ['@reduxjs/toolkit', 'react-redux', 'redux'], mobx: ['mobx'] },
  ]
  for (const { redux, mobx } of signs) {
    const hasRedux = redux.some((name) => packages.has(name))
    if (hasRedux !== mobx.some((name) => packages.has(name))) return hasRedux ? 'redux' : 'mobx'
  }
  return undefined
}

/** The app's scripts that have this in their text, whatever their encoding. */
export function scriptsWith({ scripts }: App, pattern: RegExp): string[] {
  return scripts.filter((file) => pattern.test(readFileSync(file, 'latin1').replaceAll('\0', '')))
}
