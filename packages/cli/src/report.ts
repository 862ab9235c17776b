import type { Problem } from './problem.js'

/** How much of the default language one language has. */
export interface Coverage {
  code: string
  name: string
  /** The usable messages in its own files. */
  translated: number
  /** Those that neither it nor its general language has: `fr-CA` leans on `fr` by design. */
  missing: number
  /** The default language's messages. */
  total: number
  /** From 0 to 100: the share that is not missing, rounded down to one decimal. */
  percent: number
}

/**
 * What `build` and `check` found.
 *
 * @example
 * for (const { code, percent } of report.languages) console.log(code, percent)
 */
export interface Report {
  /** The default language first. */
  languages: Coverage[]
  problems: Problem[]
  /** Scripts and JSON files that were not taken for catalogs. */
  ignored: string[]
}

/**
 * What `importCatalogs` and `exportCatalogs` wrote, and what they could not.
 *
 * @example
 * for (const { file } of result.files) await upload(file)
 */
export interface Written {
  files: { file: string; language: string; messages: number }[]
  problems: Problem[]
  /** Scripts and JSON files that were not taken for catalogs. */
  ignored: string[]
}
