import { dirname, join } from 'node:path'
import { relativePath } from '../build/declaration-file.js'
import { scriptsWith, type Adapter, type App } from './read-app.js'

/** What an app is to get. */
export interface Setup extends App {
  adapter: Adapter
  /** The folder of language files. */
  dir: string
  defaultLanguage: string
  /** The app had no language files, and gets the first ones. */
  isFirstCatalog: boolean
  /** Where `intl-state build` writes, in an app that has no Vite. */
  out?: string
}

/** The path for a new script in the app's own language. */
export function newScript({ src, isTypeScript }: App, name: string, hasJsx = false): string {
  return join(src, `${name}.${isTypeScript ? 'ts' : 'js'}${hasJsx ? 'x' : ''}`)
}

/** How one script imports another. It has `.js` only where the app's own imports do, as Node's rules ask. */
export function importPath(app: App, from: string, to: string): string {
  const path = relativePath(dirname(from), to).replace(/^(?!\.\.\/)/, './')
  const hasExtensions = scriptsWith(app, /from ['"]\.\.?\/[^'"]*\.js['"]/).length > 0
  return hasExtensions ? path.replace(/\.tsx?$/, '.js') : path.replace(/\.[jt]sx?$/, '')
}
