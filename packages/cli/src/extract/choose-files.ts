import { realpathSync, statSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { Sources } from '../app-code/sources.js'
import { relativePath } from '../build/declaration-file.js'
import { invalidFile } from '../catalog-error.js'
import { codeFolder, FOR_TESTS } from '../init/code-folder.js'
import { readPackageJson } from '../init/inspect-app.js'
import { isInside } from '../is-inside.js'
import { nearestPackage } from '../settings.js'

const NEVER_CHOSEN = /^(dist|build|out|coverage|public)\/|\.(cy|story)\./
/** Such a folder may hold an app's own pages too, so it is passed over only on the way down from another. */
const USUALLY_FOR_TESTS = /(^|\/)(testing|e2e|cypress|mocks|fixtures)\//

/** The files to take text from, and the app around them. Paths are real and absolute. */
export interface Chosen {
  /** The folder of the app's package.json. */
  root: string
  packages: Set<string>
  /** All of the app's code, since the rewrite of one file depends on how others use it. */
  sources: Sources
  files: string[]
  /** Those that were named one by one, and not found in a folder. */
  named: Set<string>
  isChosen(file: string): boolean
}

function realPath(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats)
    throw invalidFile(path, 'There is no such file or folder.', 'Name a file or a folder of your code.')
  if (stats.isFile() && !/(?<!\.d)\.[cm]?[jt]sx?$/.test(path)) {
    throw invalidFile(path, 'The file is not JavaScript or TypeScript code.', 'Name a file that has JSX.')
  }
  return realpathSync(path)
}

export function chooseFiles(given: string[], dir: string): Chosen {
  const paths = given.map(realPath)
  const named = new Set(paths.filter((path) => statSync(path).isFile()))
  const folders = paths.map((path) => (named.has(path) ? dirname(path) : path))
  const packageFile = nearestPackage(folders[0]!)
  const root = packageFile ? dirname(packageFile) : folders[0]!
  const { dependencies, devDependencies } = packageFile ? readPackageJson(packageFile) : {}
  const packages = new Set(Object.keys({ ...dependencies, ...devDependencies }))

  const stray = given.find((_, at) => !isInside(root, paths[at]!))
  if (stray) throw invalidFile(stray, `It is outside the app in ${root}.`, 'Run extract once for each app.')
  const code = codeFolder(root, packages, resolve(dir))
  const sources = new Sources(folders.every((folder) => isInside(code, folder)) ? code : root)

  const givenFolders = paths.filter((path) => !named.has(path))
  const isChosen = (file: string): boolean => {
    const place = relativePath(root, file)
    if (FOR_TESTS.test(place) || NEVER_CHOSEN.test(place) || isInside(resolve(dir), file)) return false
    const isIn = (folder: string): boolean =>
      isInside(folder, file) && !USUALLY_FOR_TESTS.test(relativePath(folder, file))
    return named.has(file) || givenFolders.some(isIn)
  }
  return { root, packages, sources, files: [...sources.texts.keys()].filter(isChosen), named, isChosen }
}
