import { join } from 'node:path'
import { bundlerOf } from '../build/bundler-of.js'
import { hasOlder } from './has-older.js'
import { scriptsWith, type App } from './inspect-app.js'
import type { Setup } from './setup.js'

const OLDEST_VITE_FOR_PLUGIN = '7'
const MAKES_STORE = /\bcreateLang(Routing|Slice)\s*[(<]|\bnew LangStore\b/

/** Decides between the Vite plugin and a built folder. `statedOut` is the folder that package.json names already. */
export function chooseBundling(
  app: App,
  statedOut: string | undefined,
): Pick<Setup, 'bundler' | 'out' | 'hasOwnLanguages'> {
  const bundler = bundlerOf(app.packages)
  if (statedOut) return { bundler, out: statedOut, hasOwnLanguages: false }
  if (bundler === 'Vite' && !hasOlder(app, 'vite', OLDEST_VITE_FOR_PLUGIN))
    return { bundler, hasOwnLanguages: false }
  return {
    bundler,
    out: join(app.src, 'built-lang'),
    hasOwnLanguages: scriptsWith(app, MAKES_STORE).length > 0,
  }
}
