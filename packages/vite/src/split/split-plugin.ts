import { posix } from 'node:path'
import type { Plugin, ResolvedConfig } from 'vite'
import type { Project } from '../project.js'
import { editChunk } from './page/edit-chunk.js'
import { logSplit } from './report/log-split.js'
import { recordPieces } from './pieces/piece-urls.js'
import { preloadTag } from './page/preload-script.js'
import { splitBuild, type SplitBuild } from './split-build.js'
import { isSplit } from './split-entry-code.js'

/** Gives each chunk of a build the messages that it uses. */
export function splitPlugin(project: Project): Plugin {
  let building: Promise<SplitBuild> | undefined
  let config: ResolvedConfig

  return {
    name: 'intl-state:split',
    apply: 'build',
    applyToEnvironment: (environment) => isSplit(project, environment),
    renderStart({ format }) {
      if (format !== 'es') this.error(`\`split\` needs a build of ES modules, and this one is "${format}".`)
      building = undefined
      config = this.environment.config
    },
    renderChunk: {
      // Vite's own plugins replace the markers by which `gateImports` finds a preloaded import, and then minify.
      order: 'pre',
      async handler(code, chunk, { sourcemap }, { chunks }) {
        building ??= splitBuild(project, Object.values(chunks), (text) => this.warn(text))
        return editChunk(code, chunk, await building, { assetsDir: config.build.assetsDir, sourcemap })
      },
    },
    async transformIndexHtml(_, { path }) {
      const build = await building
      return build?.preloadFile ? [preloadTag(path, build.preloadFile, config)] : []
    },
    async generateBundle() {
      const build = (await building)!
      for (const [name, source] of build.files) {
        this.emitFile({ type: 'asset', fileName: posix.join(config.build.assetsDir, name), source })
      }
      await recordPieces(project, build, config.build.assetsDir)
      await logSplit(build, project.root, config.logger)
    },
  }
}
