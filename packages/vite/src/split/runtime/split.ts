/**
 * Starts to fetch some pieces, and the chunk at `url`. It returns a function that waits for those pieces and then
 * calls `load`, which imports the chunk.
 */
export type Gate = (pieces: number[], url: string | undefined, load: () => unknown) => () => unknown

/** The global through which a build's chunks reach its loader. A chunk may run first, so it cannot import the loader. */
export interface Page {
  /** The pieces of the chunks that were imported before there was a gate. */
  early?: number[]
  gate?: Gate
}

/** A hash of each language's pieces. It names their folder, so an edit to French renames only the French files. */
export type Hashes = Record<string, string>

/** What the plugin tells a page about its pieces. */
export interface Split {
  page: Page
  /** The URL of the assets' folder. */
  assets: string
  hashes: Hashes
  /** The languages that have no pieces. */
  unsplit: string[]
  /** The languages that have pieces, and lack some messages. */
  incomplete: string[]
}

/** A piece holds each message under its real key. So a chunk from another deploy never gets another message's text. */
export type Piece = [
  messages: object,
  /** The default's messages for what the language lacks. */
  gaps: object,
  /** The piece has every key that starts with one of these. */
  prefixes: string[],
]

export interface PieceModule {
  default(patternMessage: unknown): Piece
}

/** Takes the place of a piece's number, for the file that has a whole language. */
export const WHOLE = 'all'

/** The path of a piece in the assets' folder. */
export function pieceFile(hashes: Hashes, code: string, piece: number | typeof WHOLE): string {
  return `messages-${hashes[code]}/${code}.${piece}.js`
}
