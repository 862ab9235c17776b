import { resolve } from 'node:path'
import { MANIFEST_FORMAT } from '@intl-state/core/internal/build'
import type { Manifest } from '@intl-state/core/loader'
import type { ReviewedLanguage } from '../review/review-languages.js'
import type { BuiltLanguage } from './compile-language.js'
import { messagesType } from './messages-type.js'
import { hashedFile, type OutputFile } from './module-files.js'
import { packageName } from './package-name.js'

const HEADER = '// Written by intl-state build. Changes here are lost at the next one.\n'

function manifestOf(languages: BuiltLanguage[]): Manifest {
  const entries = languages.map(({ code, name, modules: [own, ...others] }) => {
    const namespaces = Object.fromEntries(
      others.map(({ namespace, hash, complete }) => [namespace, { hash, complete }]),
    )
    return [
      code,
      { name, hash: own!.hash, complete: own!.complete, ...(others.length ? { namespaces } : {}) },
    ]
  })
  return { format: MANIFEST_FORMAT, default: languages[0]!.code, languages: Object.fromEntries(entries) }
}

function indexCode(languages: BuiltLanguage[], core: string): string {
  const imports = [`import { LanguageMap } from '${core}'\n`]
  const definition = languages.map(({ code, modules }, at) => {
    const fields = modules.map((module) => {
      const name = `catalog${imports.length}`
      imports.push(`import ${name} from ${JSON.stringify(`./${hashedFile(module)}`)}\n`)
      return module.namespace ? `${JSON.stringify(module.namespace)}: ${name}` : `...${name}`
    })
    const catalog = `{ ${fields.join(', ')} }`
    return at ? `  "${code}": ${catalog},\n` : `  default: ${catalog},\n  "${code}": 'default',\n`
  })
  return `${imports.join('')}\nexport const languageMap = new LanguageMap({\n${definition.join('')}})\n`
}

/** The files that an app imports, and last the manifest that a server reads. */
export function entryFiles(languages: BuiltLanguage[], base: ReviewedLanguage, out: string): OutputFile[] {
  const core = packageName('core', resolve(out))
  const manifest = JSON.stringify(manifestOf(languages), null, 2)
  const codes = languages.map(({ code }) => `'${code}'`).join(' | ')
  const messages = messagesType(base, out)
  const types = /: Tag\b/.test(messages) ? 'LanguageMap, Tag' : 'LanguageMap'
  const scripts = {
    'index.js': indexCode(languages, core),
    'index.d.ts': `import type { ${types} } from '${core}'\n${messages}export type Code = ${codes}\n\nexport declare const languageMap: LanguageMap<Messages, Code>\nexport {}\n`,
    'manifest.js': `export const manifest = ${manifest}\n`,
    'manifest.d.ts': `import type { Manifest } from '${core}/loader'\n\nexport declare const manifest: Manifest<${codes}>\n`,
  }
  return [
    ...Object.entries(scripts).map(([path, code]): OutputFile => [path, HEADER + code]),
    ['manifest.json', `${manifest}\n`],
  ]
}
