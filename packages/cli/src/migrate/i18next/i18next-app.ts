import type { Export } from '../../app-code/edit/exports.js'
import type { App } from '../app/read-app.js'
import type { Rewrite as AnyRewrite } from '../rewrite.js'
import type { Catalog } from './catalog.js'
import type { Settings } from './settings.js'

export interface I18nextApp extends App {
  catalog: Catalog
  settings: Settings
  /** Where the app exports its i18next instance. */
  instances: Export[]
  /** Whether the app keeps a key as data that has another path now. */
  hasMovedKeys: boolean
}

export type Rewrite = AnyRewrite<I18nextApp>
