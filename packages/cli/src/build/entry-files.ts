import { resolve } from 'node:path'
import { MANIFEST_FORMAT, type ManifestModule } from '@intl-state/core/internal/build'
import type { Manifest } from '@intl-state/core/loader'
import type { ReviewedLanguage } from '../check/review-languages.js'
import type { BuiltLanguage, BuiltModule } from './compile-language.js'
import { hashedFile, type OutputFile } from './module-files.js'
import { packageName } from './package-name.js'
import { HEADER, typeFiles } from './type-files.js'

function manifestModule({ hash, complete, carriesGaps }: BuiltModule): ManifestModule {
  return { hash, complete, ...(carriesGaps && { carriesGaps }) }
}

function manifestOf(languages: BuiltLanguage[]): Manifest {
  const entries = languages.map(({ code, name, modules: [own, ...others] }) => {
    const namespaces = Object.fromEntries(others.map((module) => [module.namespace, manifestModule(module)]))
    return [code, { name, ...manifestModule(own!), ...(others.length ? { namespaces } : {}) }]
  })
  return { format: MANIFEST_FORMAT, default: languages[0]!.code, languages: Object.fromEntries(entries) }
}

/** The module that exports `languageMap`, with every language in it. */
export function indexCode(languages: BuiltLanguage[], core: string, fileOf = hashedFile): string {
  const imports = [`import { LanguageMap } from '${core}'\n`]
  const definition = languages.map(({ code, modules }, at) => {
    const fields = modules.map((module) => {
      const name = `catalog${imports.length}`
      imports.push(`import ${name} from ${JSON.stringify(`./${fileOf(module)}`)}\n`)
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
  const types = `import type { Manifest } from '${core}/loader'\n\nexport declare const manifest: Manifest<${codes}>\n`
  return [
    ...typeFiles(languages, base, out, core),
    ['manifest.d.ts', HEADER + types],
    ['index.js', HEADER + indexCode(languages, core)],
    ['manifest.js', `${HEADER}export const manifest = ${manifest}\n`],
    ['manifest.json', `${manifest}\n`],
  ]
}
