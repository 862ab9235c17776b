import type { Plugin } from 'vite'
import { DevSession } from './dev-session.js'
import { ENTRY_ID } from './ids.js'
import type { Project } from './project.js'

/** Follows the language files under the dev server, and under Vitest. */
export function devPlugin(project: Project): Plugin {
  let session: DevSession | undefined
  return {
    name: 'intl-state:dev',
    apply: 'serve',
    async configureServer(server) {
      session = new DevSession(project, server)
      await session.start()
    },
    load: {
      filter: { id: new RegExp(`^${ENTRY_ID}$`) },
      async handler() {
        const { isBundled, server } = this.environment.config
        // Under `experimental.bundledDev`, Rolldown has a watcher of its own, which may see an edit before Vite's.
        if (isBundled) project.forget()
        await session?.beforeEntry()
        if (isBundled) this.addWatchFile(project.dir)
        // Vitest has no hot updates, and finds the tests to run again by what they import.
        if (isBundled || server.hmr === false) project.files.forEach((file) => this.addWatchFile(file))
      },
    },
    watchChange(file, { event }) {
      session?.noteChange(file, event === 'create')
    },
    closeBundle: () => session?.stop(),
  }
}
