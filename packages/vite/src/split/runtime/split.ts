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
  /** Those that have pieces, and lack some messages. */
  incomplete: string[]
}

/** Messages whose short keys have numbers in a row, by the first of those. A hole is a message that is not here. */
export type Runs = Record<number, unknown[]>

/** Messages by chunk, in the order of its `Names`. */
export type Unnamed = Record<number, unknown[]>

export type Piece = [
  messages: object,
  short?: Runs,
  /** The default's messages for what the language lacks. */
  gaps?: object,
  shortGaps?: Runs,
  /** Under these, there are no other keys. */
  prefixes?: string[],
  unnamed?: Unnamed,
]

export interface PieceModule {
  default(textMessage: (template: string, locale?: string) => unknown, patternMessage: unknown): Piece
}

/** Takes the place of a piece's number, for the file that has a whole language. */
export const WHOLE = 'all'

export function pieceFile(code: string, piece: number | typeof WHOLE): string {
  return `${code}.${piece}.js`
}

/** What a call site reads from `lang` in place of a path. A bare number could come from data, as a status does. */
export function shortKey(id: number): string {
  return `$${id}`
}
