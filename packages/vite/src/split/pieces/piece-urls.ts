import { posix } from 'node:path'
import type { Chunk } from '@intl-state/cli/internal/build'
import type { ResolvedConfig } from 'vite'
import { chunkSpecifier } from '../../ids.js'
import { recordedUrls } from '../../preloads.js'
import type { Project } from '../../project.js'
import { splitChunks } from './piece-files.js'
import type { PieceUrls } from '../runtime/split-preload-urls.js'
import { pieceFile } from '../runtime/split.js'
import type { SplitBuild } from '../split-build.js'

/** Notes for a server's build which pieces each module needs, in each language. */
export async function recordPieces(project: Project, build: SplitBuild, folder: string): Promise<void> {
  const lazy = build.chunks.flatMap(({ fileName, modules }) => {
    const pieces = build.piecesOf.get(fileName)
    return pieces ? modules.map((module) => [module, pieces] as const) : []
  })
  for (const chunk of splitChunks(await project.read())) {
    for (const [module, pieces] of [['', [0]] as const, ...lazy]) {
      const files = pieces.map((piece) => posix.join(folder, pieceFile(build.hashes, chunk.code, piece)))
      project.preloads.set(`${chunkSpecifier(chunk)} ${module}`, files)
    }
  }
}

export function readPieceUrls(chunks: Chunk[], config: ResolvedConfig): PieceUrls[] {
  const recorded = [...recordedUrls(config)]
  return chunks.map((chunk) => {
    const start = `${chunkSpecifier(chunk)} `
    const own = recorded.filter(([name]) => name.startsWith(start))
    return Object.fromEntries(own.map(([name, urls]) => [name.slice(start.length), urls]))
  })
}
