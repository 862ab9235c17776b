import { build as buildLanguages } from '@intl-state/cli'
import { Intl } from '@intl-state/core'
import { build } from 'esbuild'

await buildLanguages({ dir: '../locale', out: 'dist/lang', defaultLanguage: 'en' })
const { languageMap } = await import('./dist/lang/index.js')
const { manifest } = await import('./dist/lang/manifest.js')

for (const [code, { complete }] of Object.entries(manifest.languages)) {
  // A partial language takes along those that it falls back to. The last stands as the bundle's default.
  const chain = complete ? [code] : new Intl(languageMap, [code, manifest.default]).$preferences
  const contents = `
    import { Intl, LanguageMap } from '@intl-state/core'
    import { start } from './client.ts'
    ${chain.map((link, at) => `import catalog${at} from './dist/lang/${link}.js'`).join('\n')}
    const map = new LanguageMap(catalog${chain.length - 1}, '${chain.at(-1)}')
      .merge({ ${chain.slice(0, -1).map((link, at) => `'${link}': catalog${at}`)} })
    start(new Intl(map, ${JSON.stringify(chain)}))`
  await build({
    stdin: { contents, resolveDir: '.' },
    outfile: `dist/app/${code}.js`,
    bundle: true,
    minify: true,
  })
}
