import { resolve } from 'node:path'
import type { Plugin } from 'vite'
import { modulesPlugin } from './modules-plugin.js'
import type { Project } from './project.js'

/** Finds the language files, and has Vite treat the runtime as it treats the adapters, so that core runs once. */
export function configPlugin(project: Project): Plugin {
  return {
    name: 'intl-state:config',
    config({ root = '.' }) {
      project.locate(resolve(root))
      const core = project.packageName('core')
      const runtime = `${project.packageName('vite')}/runtime`
      const { errorHandler } = project.options
      // Vite's scan does not look into virtual modules, and it bundles no package that is a link to a folder.
      const isInstalled = import.meta.url.includes('/node_modules/')
      return {
        optimizeDeps: { include: isInstalled ? [runtime, core, `${core}/format`, `${core}/icu`] : [] },
        // The scan misses this file's packages too, and finding them under a loading page would reload it.
        server: { warmup: { clientFiles: errorHandler ? [errorHandler] : [] } },
        // Vite builds each worker apart from the app, and without the app's plugins.
        worker: { plugins: () => [modulesPlugin(project)] },
      }
    },
    // A deployed server has no development dependencies, so each environment bundles the runtime, whatever its name.
    configEnvironment: (_name, _options, { command }) =>
      command === 'build' ? { resolve: { noExternal: ['@intl-state/vite'] } } : undefined,
    configResolved({ root }) {
      project.locate(root)
    },
  }
}
