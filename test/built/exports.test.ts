import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'

// Every name here is released, and must keep working. Add to these lists with care, and never take from them.
const HOOKS = 'useLang useLangStatus useLanguages useScope useUpdatePreference withLang'
const ENTRIES = {
  core: [
    'Intl IntlError LanguageMap createMessages default findMessage translate',
    'BareRef RefWithArgs RefWithOptionalValues RefWithValues Formats LangError Translated ErrorHandler IntlErrorCode IntlOptions LangSnapshot LangState LangStatus LanguageMapDefinition LocalizedString Message MessageKey MessageRef MessageText Messages PartialMessages Preferences Register Tag',
  ],
  'core/detect': [
    'detect fromHtml fromNavigator fromPath fromQuery readSnapshot savedInCookie savedInLocalStorage savedInSessionStorage',
    'BrowserSource SavedPreference',
  ],
  'core/format': ['formatOf withFormat', 'Format PluralForms'],
  'core/icu': ['icu'],
  'core/loader': ['lazyLanguages remoteLanguages', 'LanguageLoader LazyLanguage Manifest RemoteOptions'],
  'core/next': ['createLangRouting', 'LangRouting PageContext PageLang ProxyRequest ResultWithLang'],
  'core/react': [`LangProvider rich ${HOOKS}`, 'LangProps LanguageOption'],
  'core/server': [
    'environmentPreferences fromAcceptLanguage fromCookie fromPath fromQuery languageMiddleware languageRoute negotiate preloadUrls snapshotScript',
    'AnyRequest LanguageMiddleware LanguageRoute NegotiateOptions Negotiated RequestSource',
  ],
  mobx: [`LangProvider LangStore ${HOOKS}`, 'LangProps'],
  'mobx/store': ['LangStore'],
  redux: [`LangProvider createLangSlice currentLang ${HOOKS}`, 'LangProps LangSlice'],
  'redux/next': ['LangStoreProvider'],
  'redux/store': ['createLangSlice currentLang', 'LangSlice'],
  cli: [
    'CatalogError build check exportCatalogs importCatalogs mergeCatalogs track watch',
    'BuildOptions CheckOptions ExportOptions ImportOptions MergeOptions Merged Problem Report TrackOptions Tracked Written',
  ],
  vite: ['default intlState', 'Options'],
}

const root = join(import.meta.dirname, '../..')
const read = (path) => readFileSync(join(root, path), 'utf8')
const names = (...lists) => lists.join(' ').split(' ').filter(Boolean).sort()

const options = { module: ts.ModuleKind.NodeNext, types: [], noLib: true }
const typesOf = (entry) =>
  ts.resolveModuleName(
    `@intl-state/${entry}`,
    import.meta.filename,
    options,
    ts.sys,
    undefined,
    undefined,
    ts.ModuleKind.ESNext,
  ).resolvedModule.resolvedFileName
const program = ts.createProgram(Object.keys(ENTRIES).map(typesOf), options)

test('the packages have these entries', () => {
  const entries = ['core', 'mobx', 'redux', 'cli', 'vite'].flatMap((name) =>
    Object.keys(JSON.parse(read(`packages/${name}/package.json`)).exports).map(
      (path) => name + path.slice(1),
    ),
  )
  expect(entries.filter((entry) => !/internal|runtime|package\.json/.test(entry)).sort()).toEqual(
    Object.keys(ENTRIES).sort(),
  )
})

test.each(Object.entries(ENTRIES))(
  '%s has these exports, and the reference lists them',
  async (entry, [values, types = '']) => {
    expect(Object.keys(await import(`@intl-state/${entry}`)).sort()).toEqual(names(values))
    const checker = program.getTypeChecker()
    const declared = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(typesOf(entry))),
    )
    expect(declared.map(({ name }) => name).sort()).toEqual(names(values, types))
    expect(
      names(values, types).filter((name) => !new RegExp(`\`(new )?${name}\\b`).test(read('docs/api.md'))),
    ).toEqual([])
  },
)

test('the reference explains every error code', () => {
  const codes = read('packages/core/src/root/error/intl-error.ts').match(/(?<=\| ')\w+/g)
  expect(read('docs/api.md').match(/(?<=^\| `)[A-Z_]+(?=`)/gm)).toEqual(codes)
})

test.each(['neutral', 'browser'])(
  "core's root entry imports nothing from outside its package: %s",
  async (platform) => {
    const { build } = await import('esbuild')
    const { metafile } = await build({
      entryPoints: [join(root, 'packages/core/dist/index.js')],
      bundle: true,
      write: false,
      metafile: true,
      packages: 'external',
      platform,
      format: 'esm',
    })
    expect(Object.values(metafile.outputs)[0].imports.map(({ path }) => path)).toEqual([])
  },
)
