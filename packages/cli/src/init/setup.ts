import { join } from 'node:path'
import { IMPORT_WITH_EXTENSION, relativeImport } from '../app-code/relative-import.js'
import type { Bundler } from '../build/bundler-of.js'
import { scriptsWith, type Adapter, type App } from './inspect-app.js'

/** What an app is to get. */
export interface Setup extends App {
  adapter: Adapter
  /** The folder of language files. */
  dir: string
  defaultLanguage: string
  /** The app had no language files, and gets the first ones. */
  isFirstCatalog: boolean
  /** Whether the language files have errors that do not stop a build. */
  hasMessageErrors: boolean
  bundler?: Bundler
  /** The built folder, in an app that cannot take the Vite plugin. */
  out?: string
  /** The app already has a store with languages from elsewhere, so it gets no built folder and keeps its scripts. */
  hasOwnLanguages: boolean
}

/** The path for a new script in the app's own language. */
export function newScript({ src, isTypeScript }: App, name: string, hasJsx = false): string {
  return join(src, `${name}.${isTypeScript ? 'ts' : 'js'}${hasJsx ? 'x' : ''}`)
}

/** How one script imports another. It has `.js` only where the app's own imports do, as Node's rules ask. */
export function importPath(app: App, from: string, to: string): string {
  return relativeImport(from, to, scriptsWith(app, IMPORT_WITH_EXTENSION).length > 0)
}
