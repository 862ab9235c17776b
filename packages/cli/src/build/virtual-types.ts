import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { CatalogError } from '../catalog-error.js'
import { isInside } from '../is-inside.js'
import type { ReviewedLanguage } from '../check/review-languages.js'
import { writeFiles } from '../write-files.js'
import { declarationFile, indented, plain } from './declaration-file.js'
import { messagesType } from './messages-type.js'
import { packageName } from './package-name.js'

const NAME = 'intl-state-env.d.ts'
const HEADER = '// Written by intl-state from the language files. Changes here are lost.'

function packageFolder(folder: string): string | undefined {
  if (existsSync(join(folder, 'package.json'))) return folder
  return dirname(folder) === folder ? undefined : packageFolder(dirname(folder))
}

/** Beside the language files, unless they lie outside `src`: Vite's templates have `tsc` look there alone. */
function typesFile(dir: string, root: string): string {
  const src = join(packageFolder(root) ?? root, 'src')
  return join(existsSync(src) && !isInside(src, dir) ? src : dir, NAME)
}

function refuseForeign(file: string): void {
  if (!existsSync(file)) return
  const text = readFileSync(file, 'utf8')
  if (!text.trim() || text.includes(HEADER)) return
  const message = 'The types would replace this file, which intl-state did not write.'
  throw new CatalogError([{ severity: 'error', code: 'FILE_EXISTS', file, message, fix: 'Rename it.' }])
}

/** Declares `virtual:intl-state` and fills in `Register`, for the app at `root`. Gives the file's path. */
export function writeVirtualTypes(languages: ReviewedLanguage[], dir: string, root: string): string {
  const file = typesFile(resolve(dir), resolve(root))
  const core = packageName('core', resolve(root))
  const { code, map } = declarationFile(file, [
    ...plain(`/* eslint-disable */\n${HEADER}\n// prettier-ignore\ndeclare module 'virtual:intl-state' {`),
    ...indented([
      ...plain(`import type { LangSnapshot } from '${core}'`),
      ...plain(`import type { LanguageLoader } from '${core}/loader'`),
      ...messagesType(languages[0]!, dirname(file), core),
      ...plain(`export type Code = ${languages.map(({ code }) => `'${code}'`).join(' | ')}

/**
 * Every language of the app, each loaded when it is needed.
 *
 * @example
 * new LangStore({ languages })
 */
export const languages: LanguageLoader<Messages, Code>

/**
 * On a server, the chunks that a browser will ask for to start from this snapshot. In a split build,
 * \`modules\` are the lazy routes that were rendered, as paths from Vite's root.
 *
 * @example
 * preloadUrls(snapshot).map((href) => <link key={href} rel="modulepreload" href={href} />)
 */
export function preloadUrls(snapshot: LangSnapshot, modules?: Iterable<string>): string[]

module '${core}' {
  interface Register {
    messages: Messages
    languages: Code
  }
}`),
    ]),
    ...plain('}'),
  ])
  refuseForeign(file)
  writeFiles([
    [`${file}.map`, map],
    [file, code],
  ])
  return file
}
