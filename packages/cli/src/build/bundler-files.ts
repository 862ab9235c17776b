import { resolve } from 'node:path'
import type { ReviewedLanguage } from '../check/review-languages.js'
import { packagesAround } from './bundler-of.js'
import type { BuiltLanguage, BuiltModule } from './compile-language.js'
import { indexCode } from './entry-files.js'
import { loaderCode, loaderTypes } from './loader-code.js'
import type { OutputFile } from './module-files.js'
import { packageName } from './package-name.js'
import { HEADER, typeFiles } from './type-files.js'

// The folder lies among the app's source. Create React App lints all that it bundles, and fails on a warning in CI.
const UNCHECKED = '/* eslint-disable */\n// @ts-nocheck\n'

function stableFile({ path }: Pick<BuiltModule, 'path'>): string {
  return `${path}.js`
}

/** A set-up file for tests. It imports every catalog, and hands each to the loader before any store is made. */
function loadAllCode(languages: BuiltLanguage[]): string {
  const imports = [`import { languages } from './languages.js'\n`]
  const calls: string[] = []
  for (const { code, modules } of languages) {
    for (const module of modules) {
      const name = `catalog${imports.length}`
      imports.push(`import ${name} from ${JSON.stringify(`./${stableFile(module)}`)}\n`)
      calls.push(`languages.replace(${JSON.stringify(code)}, ${name}, ${JSON.stringify(module.namespace)})\n`)
    }
  }
  return `${imports.join('')}\n${calls.join('')}`
}

/**
 * The files of a folder that an app's bundler imports. The bundler hashes and compresses them itself, so each catalog
 * keeps one name. An edit of the text then replaces a file, and a dev server never sees an import vanish. A file
 * comes after those that it imports.
 */
export function bundlerFiles(languages: BuiltLanguage[], base: ReviewedLanguage, out: string): OutputFile[] {
  const core = packageName('core', resolve(out))
  const decoder = new TextDecoder()
  const catalogs = languages
    .flatMap(({ modules }) => modules)
    .map((module): [string, string] => [stableFile(module), decoder.decode(module.bytes)])
  const scripts: [string, string][] = [
    ...catalogs,
    ['index.js', indexCode(languages, core, stableFile)],
    ['languages.js', loaderCode(languages, core, packagesAround(resolve(out)))],
    ['load-all.js', loadAllCode(languages)],
  ]
  return [
    ...typeFiles(languages, base, out, core),
    ['languages.d.ts', HEADER + loaderTypes(core)],
    ['load-all.d.ts', `${HEADER}export {}\n`],
    ...scripts.map(([path, code]): OutputFile => [path, HEADER + UNCHECKED + code]),
  ]
}
