import { join } from 'node:path'
import type { ReviewedLanguage } from '../check/review-languages.js'
import type { BuiltLanguage, BuiltModule } from './compile-language.js'
import { declarationFile, plain } from './declaration-file.js'
import { quote } from './message-type.js'
import { messagesType } from './messages-type.js'
import type { OutputFile } from './module-files.js'

export const HEADER = '// Written by intl-state build. Changes here are lost at the next one.\n'

/** The declarations of a stable name, such as `fr.js` or `fr/settings.js`. */
function moduleTypes({ path, namespace }: BuiltModule, base: ReviewedLanguage, core: string): string {
  const namespaces = [...base.catalogs.keys()].filter(Boolean).map(quote)
  const own = namespaces.length ? `Omit<Messages, ${namespaces.join(' | ')}>` : 'Messages'
  const whole = namespace ? `Messages[${quote(namespace)}]` : own
  const folders = path.split('/')
  const isDefault = folders[0] === base.code
  return `${isDefault ? '' : `import type { PartialMessages } from '${core}'\n`}\
import type { Messages } from '${'../'.repeat(folders.length - 1) || './'}index.js'

declare const messages: ${isDefault ? whole : `PartialMessages<${whole}>`}
export default messages
export declare const complete: boolean
export declare const hash: string
`
}

/** Declarations for `index.js` and for each catalog's stable name. */
export function typeFiles(
  languages: BuiltLanguage[],
  base: ReviewedLanguage,
  out: string,
  core: string,
): OutputFile[] {
  const codes = languages.map(({ code }) => `'${code}'`).join(' | ')
  const index = declarationFile(join(out, 'index.d.ts'), [
    ...plain(`${HEADER}import type { LanguageMap } from '${core}'`),
    ...messagesType(base, out, core),
    ...plain(`export type Code = ${codes}\n`),
    ...plain('export declare const languageMap: LanguageMap<Messages, Code>\nexport {}'),
  ])
  return [
    ['index.d.ts', index.code],
    ['index.d.ts.map', index.map],
    ...languages
      .flatMap(({ modules }) => modules)
      .map((module): OutputFile => [`${module.path}.d.ts`, HEADER + moduleTypes(module, base, core)]),
  ]
}
