import { readText } from '../catalogs/read-text.js'
import { nearestPackage } from '../settings.js'

// The first match wins. Vitest brings Vite to apps that another tool bundles, and many apps have esbuild for a script.
const SIGNS = [
  ['Next.js', ['next']],
  ['Metro', ['expo', 'react-native']],
  ['Create React App', ['react-scripts']],
  ['Rsbuild', ['@rsbuild/core']],
  ['webpack', ['webpack', '@rspack/core']],
  ['Parcel', ['parcel']],
  ['Vite', ['vite']],
  ['esbuild', ['esbuild']],
] as const

export type Bundler = (typeof SIGNS)[number][0]

/** The bundler of an app that has these dependencies. */
export function bundlerOf(packages: ReadonlySet<string>): Bundler | undefined {
  return SIGNS.find(([, names]) => names.some((name) => packages.has(name)))?.[0]
}

/** The names of the dependencies in the nearest package.json at or above an absolute `folder`. */
export function packagesAround(folder: string): Set<string> {
  const file = nearestPackage(folder)
  try {
    const { dependencies, devDependencies } = file ? JSON.parse(readText(file)) : {}
    return new Set(Object.keys({ ...dependencies, ...devDependencies }))
  } catch {
    // The package manager and the bundler both report a broken package.json.
    return new Set()
  }
}
