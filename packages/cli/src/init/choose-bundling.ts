import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { bundlerOf } from '../build/bundler-of.js'
import { readText } from '../catalogs/read-text.js'
import { scriptsWith, type App } from './inspect-app.js'
import type { Setup } from './setup.js'

const OLDEST_VITE_FOR_PLUGIN = 7
const MAKES_STORE = /\bcreateLang(Routing|Slice)\s*[(<]|\bnew LangStore\b/

function installedVersion(name: string, folder: string): string | undefined {
  const file = join(folder, 'node_modules', name, 'package.json')
  if (existsSync(file)) return /"version":\s*"(.*?)"/.exec(readText(file))?.[1]
  return dirname(folder) === folder ? undefined : installedVersion(name, dirname(folder))
}

/** A range such as `latest` or `catalog:` names no version, and then the installed one tells. */
function hasOldVite({ root, packageJson: { dependencies, devDependencies } }: App): boolean {
  const range = devDependencies?.vite ?? dependencies?.vite ?? ''
  const version = /^[~^]?(\d[\w.-]*)$/.exec(range)?.[1] ?? installedVersion('vite', root)
  return version !== undefined && parseInt(version) < OLDEST_VITE_FOR_PLUGIN
}

/** Decides between the Vite plugin and a built folder. `statedOut` is the folder that package.json names already. */
export function chooseBundling(
  app: App,
  statedOut: string | undefined,
): Pick<Setup, 'bundler' | 'out' | 'hasOwnLanguages'> {
  const bundler = bundlerOf(app.packages)
  if (statedOut) return { bundler, out: statedOut, hasOwnLanguages: false }
  if (bundler === 'Vite' && !hasOldVite(app)) return { bundler, hasOwnLanguages: false }
  return {
    bundler,
    out: join(app.src, 'built-lang'),
    hasOwnLanguages: scriptsWith(app, MAKES_STORE).length > 0,
  }
}
