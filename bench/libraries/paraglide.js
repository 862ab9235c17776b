import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { compile } from '@inlang/paraglide-js'
import { valuesCode } from '../catalogs/catalog-code.js'

/** Compiled by its own compiler and ICU plugin. Each call is told its language, which skips detection. */
export const paraglide = {
  id: 'paraglide',
  name: 'Paraglide',
  package: '@inlang/paraglide-js',
  async setup(catalogs, folder) {
    const project = join(folder, 'project.inlang')
    const settings = {
      baseLocale: 'en',
      locales: Object.keys(catalogs),
      modules: ['./plugin.js'],
      'plugin.inlang.icu-messageformat-1': { pathPattern: './{locale}.json' },
    }
    mkdirSync(project)
    writeFileSync(join(project, 'settings.json'), JSON.stringify(settings))
    copyFileSync(new URL(import.meta.resolve('@inlang/plugin-icu1')), join(folder, 'plugin.js'))
    for (const [language, messages] of Object.entries(catalogs)) {
      writeFileSync(join(folder, `${language}.json`), JSON.stringify(messages))
    }
    const outdir = join(folder, 'compiled')
    await compile({ project, outdir, strategy: ['globalVariable', 'baseLocale'], isDevelopment: 'false' })
    return `import * as m from './compiled/messages.js'\nconst open = (locale) => ({ locale })`
  },
  call: (key, args) => `m.${key}(${valuesCode(args) || 'undefined'}, lang)`,
}
