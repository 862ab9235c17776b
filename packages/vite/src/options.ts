import type { ChunkOptions } from '@intl-state/cli/internal/build'

/**
 * What `intlState` takes. All of it is optional.
 *
 * @example
 * intlState({ split: true, errorHandler: 'src/report-error.ts' })
 */
export interface Options extends ChunkOptions {
  /** The folder of language files, from Vite's root. By default, `intlState.dir` of package.json. */
  dir?: string
  /** The language that the others are translated from. By default, `intlState.default` of package.json. */
  defaultLanguage?: string
  /** Counts a blank string in JSON as a translation. By default it is untranslated. */
  keepBlanks?: boolean
  /** Leaves out each translation whose source has changed since `intl-state track` recorded it, so that it falls back. */
  omitOutdated?: boolean
  /** A file, from Vite's root, whose default export hears of missing and failing translations. */
  errorHandler?: string
  /** How long a language may take to arrive, in milliseconds. 10,000 by default. */
  timeout?: number
  /** In a production build, gives each chunk only the messages that it uses. */
  split?: boolean
  /** With `split`, patterns for the keys that come from data. By default, `intlState.keep` of package.json. */
  keep?: string[]
  /** With `split`, `false` leaves out the script that guesses the language to fetch the shell's messages early. */
  preload?: boolean
}
