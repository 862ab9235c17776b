import { existsSync, readdirSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { sourceFiles } from '../app-code/source-files.js'
import { relativePath } from '../build/declaration-file.js'
import { isInside } from '../is-inside.js'

export const FOR_TESTS = /(^|\/)((tests?|__\w+__)\/|test-?utils)|\.(d|test|spec|stories)\./i

/** The scripts below a folder, without tests. */
export function listScripts(folder: string): string[] {
  const files = statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? sourceFiles(folder) : []
  return files.filter((file) => /\.m?[jt]sx?$/.test(file) && !FOR_TESTS.test(relativePath(folder, file)))
}

/** A React Native app keeps its entry, its root component and its routes outside the folder of its other code. */
export function nativeRoots(root: string): string[] {
  const names = readdirSync(root).filter((name) => /^(index|App)\.[jt]sx?$/.test(name))
  return [...names.map((name) => join(root, name)), ...listScripts(join(root, 'app'))]
}

/** The folder of an app's code. `dir` is its folder of language files, if that is known. */
export function codeFolder(root: string, packages: Set<string>, dir?: string): string {
  const has = (name: string): boolean => existsSync(join(root, name))
  // Next's `app` and `pages` hold routes, and the rest of the code lies beside them.
  if (packages.has('next') && (has('app') || has('pages'))) return root
  // Expo Router would take each of our files in `app` for a route.
  if (packages.has('expo-router')) return join(root, 'src')
  const usual = join(root, ['src', 'app', 'client', 'lib'].find(has) ?? 'src')
  if (!dir) return usual

  // `lib/locale` tells where the code is, and `public/locales` does not.
  const catalogs = resolve(root, dir)
  const [top = ''] = relativePath(root, catalogs).split('/')
  if (/^(|\.\.|node_modules|public|static)$/.test(top)) return usual
  const count = (folder: string): number =>
    listScripts(folder).filter((file) => !isInside(catalogs, file)).length
  return count(join(root, top)) > count(usual) ? join(root, top) : usual
}
