/** Starts some pieces and the chunk at `url`. Gives what runs `load`, the chunk's import, once they are here. */
export type Gate = (pieces: number[], url: string | undefined, load: () => unknown) => () => unknown

/** A key's path. It is joined with dots, as call sites write it, unless one of its parts has a dot. */
export type Name = string | string[]

/** The keys that only one chunk uses. It names them as it starts, and a piece has only their messages. */
export type Names = [chunk: number, names: Name[]]

/** Where a build's chunks meet its loader. They cannot import it, since one may run before it does. */
export interface Page extends Array<Names> {
  /** The pieces of the chunks that were imported before there was a gate. */
  early?: number[]
  gate?: Gate
}

/** What the plugin tells a page about its pieces. */
export interface Split {
  page: Page
  /** The URL of the pieces' folder. */
  folder: string
  /** The languages that have no pieces. */
  unsplit: string[]
}

export type Piece = [
  messages: object,
  /** The default's messages for what the language lacks. */
  gaps?: object,
  /** Under these, there are no other keys. */
  prefixes?: string[],
  /** By chunk, in the order of its `Names`. */
  unnamed?: Record<number, unknown[]>,
]

export interface PieceModule {
  default(patternMessage: unknown): Piece
}

export function pieceFile(code: string, piece: number): string {
  return `${code}.${piece}.js`
}
