import { valuesCode, withGapsFilled } from '../catalogs/catalog-code.js'
import { lingui } from './lingui.js'
import { paraglide } from './paraglide.js'
import { typesafeI18n } from './typesafe-i18n.js'
import { useIntl } from './use-intl.js'

// Each gives what `appFiles` takes, with its language files, for a visitor who reads `language`.

const HOOK = { imports: `import { useLang } from './i18n.js'`, hook: 'const lang = useLang()' }
const NO_REDUCER = 'export const reducer = {}'

function languageFiles(catalogs, extension, write) {
  return Object.fromEntries(
    Object.entries(catalogs).map(([code, messages]) => [
      `locale/${code}.${extension}`,
      write(messages, code),
    ]),
  )
}

/** What every figure is less. */
export const withoutText = () => ({
  i18n: `${NO_REDUCER}\nexport const start = (show, page) => show(page)`,
  imports: '',
  hook: '',
  call: () => `''`,
})

export const withIntlState = (split) => (catalogs, language) => ({
  ...HOOK,
  files: languageFiles(catalogs, 'json', (messages) => messages),
  options: { intlState: { dir: 'locale', defaultLanguage: 'en', split } },
  call: (key, args) => `lang.${key}(${valuesCode(args)})`,
  i18n: `import { createLangSlice, LangProvider } from '@intl-state/redux'
import { languages } from 'virtual:intl-state'
export { useLang } from '@intl-state/redux'
const slice = createLangSlice({ languages, preferences: ['${language}'] })
export const reducer = { lang: slice.reducer }
export const start = (show, page) => show(h(LangProvider, { slice, fallback: null }, page))`,
})

export async function withParaglide(catalogs, language, folder) {
  return {
    imports: (await paraglide.setup(catalogs, folder)).split('\n')[0],
    hook: '',
    call: (key, args) => `m.${key}(${valuesCode(args)})`,
    i18n: `import { setLocale } from './compiled/runtime.js'
${NO_REDUCER}
setLocale('${language}', { reload: false })
export const start = (show, page) => show(page)`,
  }
}

/** A library that fetches the visitor's language whole, with its gaps filled. `code` has `locale` and `load()`. */
const loadingWhole = (library, code) => (catalogs, language) => ({
  ...HOOK,
  files: languageFiles(
    withGapsFilled(catalogs),
    'js',
    (...all) => `export default ${library.catalog(...all)}`,
  ),
  options: library.bundling,
  call: library.call,
  i18n: `${NO_REDUCER}
const locale = '${language}'
const load = async () => (await import.meta.glob('./locale/*.js')['./locale/' + locale + '.js']()).default
${code}`,
})

export const wholeLoaders = [
  {
    id: typesafeI18n.id,
    app: loadingWhole(
      typesafeI18n,
      `import { useContext } from 'react'
import { initI18nReact } from 'typesafe-i18n/react'
const loaded = {}
const { component, context } = initI18nReact(loaded, { [locale]: { number: new Intl.NumberFormat(locale).format } })
export const useLang = () => useContext(context).LL
export async function start(show, page) {
  loaded[locale] = await load()
  show(h(component, { locale }, page))
}`,
    ),
  },
  {
    id: lingui.id,
    app: loadingWhole(
      lingui,
      `import { i18n } from '@lingui/core'
import { I18nProvider } from '@lingui/react'
export { useLingui as useLang } from '@lingui/react'
export async function start(show, page) {
  i18n.loadAndActivate({ locale, messages: await load() })
  show(h(I18nProvider, { i18n }, page))
}`,
    ),
  },
  {
    id: useIntl.id,
    app: loadingWhole(
      useIntl,
      `import { IntlProvider } from 'use-intl'
export { useTranslations as useLang } from 'use-intl'
export const start = async (show, page) => show(h(IntlProvider, { locale, messages: await load() }, page))`,
    ),
  },
]
