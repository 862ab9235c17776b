import { posix } from 'node:path'
import MagicString from 'magic-string'
import type { Plugin, ResolvedConfig } from 'vite'
import type { Project } from '../project.js'
import { gateImports } from './gate-imports.js'
import { logSplit } from './log-split.js'
import { addNames, fillMarks } from './page-code.js'
import { recordPieces } from './piece-urls.js'
import { PRELOAD_FILE, preloadTag } from './preload-script.js'
import { shortenCalls } from './shorten-calls.js'
import { splitBuild, type SplitBuild } from './split-build.js'
import { isSplit } from './split-entry-code.js'

function lostCalls(count: number, file: string): string {
  return `Another plugin has rewritten ${count} of the calls in ${file}. They will fetch the whole language.`
}

/** Gives each chunk of a build the messages that it uses. */
export function splitPlugin(project: Project): Plugin {
  let building: Promise<SplitBuild> | undefined
  let config: ResolvedConfig
  const folderOf = ({ id }: SplitBuild): string => posix.join(config.build.assetsDir, `messages-${id}`)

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
      // Once a plugin has changed a chunk, as Vite's does for an asset, all of it must be parsed to find the calls.
      order: 'pre',
      async handler(code, chunk, { sourcemap }, { chunks }) {
        const { fileName } = chunk
        const build = await (building ??= splitBuild(project, Object.values(chunks), (text) =>
          this.warn(text),
        ))
        const edited = new MagicString(code)
        fillMarks(edited, posix.relative(posix.dirname(fileName), folderOf(build)), build)
        const at = build.chunks.findIndex((chunk) => chunk.fileName === fileName)
        const lost = await shortenCalls(edited, build.modulesOf[at]!, build.short)
        if (lost) this.warn(lostCalls(lost, fileName))
        await gateImports(edited, chunk, build)
        addNames(edited, at, build)
        if (!edited.hasChanged()) return null
        return { code: edited.toString(), map: sourcemap ? edited.generateMap({ hires: 'boundary' }) : null }
      },
    },
    async transformIndexHtml(_, { path }) {
      const build = await building
      return build?.files.has(PRELOAD_FILE) ? [preloadTag(path, folderOf(build), config)] : []
    },
    async generateBundle() {
      const build = (await building)!
      for (const [name, source] of build.files) {
        this.emitFile({ type: 'asset', fileName: posix.join(folderOf(build), name), source })
      }
      await recordPieces(project, build, folderOf(build))
      await logSplit(build, project.root, config.logger)
    },
  }
}
