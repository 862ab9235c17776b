import { posix } from 'node:path'
import MagicString from 'magic-string'
import type { Plugin, ResolvedConfig } from 'vite'
import type { Project } from '../project.js'
import { gateImports } from './gate-imports.js'
import { logSplit } from './log-split.js'
import { fillMark } from './page-code.js'
import { recordPieces } from './piece-urls.js'
import { preloadTag } from './preload-script.js'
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
      // A minifier must not have run yet, since it renames what the gates are placed by.
      order: 'pre',
      async handler(code, chunk, { sourcemap }, { chunks }) {
        const { fileName } = chunk
        const build = await (building ??= splitBuild(project, Object.values(chunks), (text) =>
          this.warn(text),
        ))
        const edited = new MagicString(code)
        fillMark(edited, posix.relative(posix.dirname(fileName), config.build.assetsDir), build)
        await gateImports(edited, chunk, build)
        if (!edited.hasChanged()) return null
        return { code: edited.toString(), map: sourcemap ? edited.generateMap({ hires: 'boundary' }) : null }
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
