import { gzipSync } from 'node:zlib'
import { namesIn } from '../needs/needs.js'
import { pieceFile } from '../runtime/split.js'
import type { SplitBuild } from '../split-build.js'

/** A table of what each chunk carries. Sizes are those of `code`, gzipped. */
export function reportPieces(build: SplitBuild, code: string): string {
  const { pieces, piecesOf, chunks, files, hashes, index } = build
  const names = pieces.map((needs) => namesIn(needs, index))
  const sizes = pieces.map((_, piece) => gzipSync(files.get(pieceFile(hashes, code, piece))!).length)
  const countIn = (some: number[]): number => new Set(some.flatMap((piece) => [...names[piece]!])).size
  const row = (label: string, some: number[]): string[] => [
    label,
    `${countIn(some)}`,
    (some.reduce((sum, piece) => sum + sizes[piece]!, 0) / 1000).toFixed(2),
    some.join(' '),
  ]
  const lazy = chunks.flatMap(({ fileName, modules }) =>
    piecesOf.has(fileName) ? [row(modules.at(-1) ?? fileName, piecesOf.get(fileName)!)] : [],
  )
  lazy.sort(([a], [b]) => a!.localeCompare(b!))
  const rows = [['Chunk', 'Messages', `kB in ${code}`, 'Piece ids'], row('(shell)', [0]), ...lazy]
  const width = (column: number): number => Math.max(...rows.map((cells) => cells[column]!.length))
  const lines = rows.map(
    ([label, count, size, some]) =>
      `  ${label!.padEnd(width(0))}  ${count!.padStart(width(1))}  ${size!.padStart(width(2))}  ${some}`,
  )
  return [`The code uses ${countIn([...pieces.keys()])} of ${index.messages.size} messages.`, ...lines].join(
    '\n',
  )
}
