import type { Plugin } from 'vite'
import { logProblems, writeTypes } from './announce.js'
import type { Catalogs, Project } from './project.js'

/** In a build, writes the types and tells of problems: once, though each environment starts a build of its own. */
export function buildPlugin(project: Project): Plugin {
  let announced: Catalogs | undefined
  return {
    name: 'intl-state:build',
    apply: 'build',
    async buildStart() {
      // For `vite build --watch`. The folder shows a new language, and is watched even if the read fails.
      this.addWatchFile(project.dir)
      const catalogs = await project
        .read()
        .finally(() => project.files.forEach((file) => this.addWatchFile(file)))
      if (catalogs === announced) return
      announced = catalogs
      const { logger } = this.environment.getTopLevelConfig()
      writeTypes(project, catalogs, logger)
      logProblems(project, catalogs, logger)
    },
    watchChange(file) {
      if (project.uses(file)) project.forget()
    },
  }
}
