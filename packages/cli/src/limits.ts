export const MAX_FILE_MEGABYTES = 50

/** Of groups in a catalog, of folders in a language, and of plurals, selects and tags in a message. */
export const MAX_DEPTH = 32

/** In characters, of a message that has ICU syntax. */
export const MAX_MESSAGE_LENGTH = 100_000

/** Of a spreadsheet that is merged: its rows times its columns. */
export const MAX_CELLS = 2_000_000
