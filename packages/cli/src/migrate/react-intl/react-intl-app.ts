import type { App } from '../app/read-app.js'
import type { Rewrite as AnyRewrite } from '../rewrite.js'
import type { Catalog } from './catalog.js'
import type { Descriptors } from './descriptors.js'
import type { Settings } from './providers.js'

export interface ReactIntlApp extends App {
  catalog: Catalog
  descriptors: Descriptors
  settings: Settings
  /** The names that the app's classes extend. */
  extended: Set<string>
}

export type Rewrite = AnyRewrite<ReactIntlApp>
