import type { Plugin } from 'vite'
import { buildPlugin } from './build-plugin.js'
import { configPlugin } from './config-plugin.js'
import { devPlugin } from './dev-plugin.js'
import { modulesPlugin } from './modules-plugin.js'
import type { Options } from './options.js'
import { preloadsPlugin } from './preloads.js'
import { Project } from './project.js'
import { splitPlugin } from './split/split-plugin.js'

/**
 * Makes a lazy chunk of each language file, and offers their loader as `languages` of `virtual:intl-state`.
 *
 * @example
 * export default defineConfig({ plugins: [react(), intlState({ dir: 'src/locale' })] })
 */
export function intlState(options: Options = {}): Plugin[] {
  const project = new Project(options)
  return [
    configPlugin(project),
    devPlugin(project),
    buildPlugin(project),
    modulesPlugin(project),
    splitPlugin(project),
    preloadsPlugin(project),
  ]
}
