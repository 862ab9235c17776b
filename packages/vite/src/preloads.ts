import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { writeFiles, type Chunk } from '@intl-state/cli/internal/build'
import type { Plugin, ResolvedConfig } from 'vite'
import { chunkSpecifier, ENTRY_ID } from './ids.js'
import type { Project } from './project.js'

/** The server's build may be another process than the client's, so they meet in a file. */
function recordFile({ cacheDir }: Pick<ResolvedConfig, 'cacheDir'>): string {
  return join(cacheDir, 'intl-state/preloads.json')
}

/** Records which files the client's build made of the catalogs. */
export function preloadsPlugin(project: Project): Plugin {
  return {
    name: 'intl-state:preloads',
    apply: 'build',
    applyToEnvironment: ({ config }) => config.consumer === 'client',
    buildStart: () => project.preloads.clear(),
    writeBundle(_, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.type !== 'chunk' || !file.facadeModuleId?.startsWith(`${ENTRY_ID}/chunk/`)) continue
        const specifier = file.facadeModuleId.slice(1)
        if (!project.preloads.has(specifier)) project.preloads.set(specifier, [file.fileName])
      }
      try {
        writeFiles([[recordFile(this.environment.config), JSON.stringify([...project.preloads])]])
      } catch (error) {
        this.warn(`Could not note the chunks for a server's preloadUrls: ${(error as Error).message}`)
      }
    },
  }
}

function urlOf(file: string, { base, experimental }: ResolvedConfig): string {
  const context = { type: 'asset', hostId: ENTRY_ID, hostType: 'js', ssr: true } as const
  const custom = experimental.renderBuiltUrl?.(file, context)
  return typeof custom === 'string' ? custom : base + encodeURI(file)
}

/** `project.preloads` of the client's build, as URLs. */
export function recordedUrls(config: ResolvedConfig): Map<string, string[]> {
  const record = recordFile(config)
  const entries: [string, string[]][] = existsSync(record) ? JSON.parse(readFileSync(record, 'utf8')) : []
  return new Map(entries.map(([name, files]) => [name, files.map((file) => urlOf(file, config))]))
}

/** The URLs for each chunk. One that the client's build did not have, as it is now, gets none. */
export function readPreloads(chunks: Chunk[], config: ResolvedConfig): string[][] {
  const urls = recordedUrls(config)
  return chunks.map((chunk) => urls.get(chunkSpecifier(chunk)) ?? [])
}
