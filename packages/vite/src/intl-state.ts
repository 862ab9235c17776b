import type { Plugin } from 'vite'
import { configPlugin } from './config-plugin.js'
import { modulesPlugin } from './modules-plugin.js'
import type { Options } from './options.js'
import { Project } from './project.js'

/**
 * Makes a lazy chunk of each language file, and offers their loader as `languages` of `virtual:intl-state`.
 *
 * @example
 * export default defineConfig({ plugins: [react(), intlState({ dir: 'src/locale' })] })
 */
export function intlState(options: Options = {}): Plugin[] {
  const project = new Project(options)
  return [configPlugin(project), modulesPlugin(project)]
}
