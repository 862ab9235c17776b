/** Starts some pieces and the chunk at `url`. Gives what runs `load`, the chunk's import, once they are here. */
export type Gate = (pieces: number[], url: string | undefined, load: () => unknown) => () => unknown

/** Where a build's chunks meet its loader. They cannot import it, since one may run before it does. */
export interface Page {
  /** The pieces of all the code that may have run. */
  used: number[]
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

export interface PieceModule {
  /** Gives a language's messages, the default's for its gaps, and the prefixes under which there are no others. */
  default(patternMessage: unknown): [messages: object, gaps: object, prefixes: string[]]
}

export function pieceFile(code: string, piece: number): string {
  return `${code}.${piece}.js`
}
