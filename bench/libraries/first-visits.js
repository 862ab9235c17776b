import { i18next } from './i18next.js'
import { compiledIcu } from './intl-state.js'
import { lingui } from './lingui.js'
import { typesafeI18n } from './typesafe-i18n.js'
import { useIntl } from './use-intl.js'

const LOADER = `import { remoteLanguages } from '@intl-state/core/loader'
import { manifest } from './built/manifest.js'
const options = { languages: remoteLanguages(manifest), preferences: ['ru'] }`

/**
 * How each library's React app starts in Russian. The code defines `useLang()`, and `start(show, page)` as
 * `timeFirstText` calls it. A peer gets its catalog from `load()`, and does all that it can before that.
 */
export const firstVisits = [
  {
    id: 'mobx',
    library: compiledIcu,
    code: `${LOADER}
import { LangProvider, LangStore, useLang } from '@intl-state/mobx'
const start = (show, page) => show(h(LangProvider, { store: new LangStore(options), fallback: '…' }, page))`,
  },
  {
    id: 'redux',
    library: compiledIcu,
    code: `${LOADER}
import { createLangSlice, LangProvider, useLang } from '@intl-state/redux'
import { configureStore } from '@reduxjs/toolkit'
import { Provider } from 'react-redux'
const slice = createLangSlice(options)
const store = configureStore({ reducer: { lang: slice.reducer } })
const start = (show, page) => show(h(Provider, { store }, h(LangProvider, { slice, fallback: '…' }, page)))`,
  },
  {
    id: typesafeI18n.id,
    library: typesafeI18n,
    code: `import { initI18nReact } from 'typesafe-i18n/react'
import { useContext } from 'react'
const translations = {}
const { component, context } = initI18nReact(translations, { ru: { number: new Intl.NumberFormat('ru').format } })
const useLang = () => useContext(context).LL
async function start(show, page) {
  translations.ru = await load()
  show(h(component, { locale: 'ru' }, page))
}`,
  },
  {
    id: lingui.id,
    library: lingui,
    code: `import { setupI18n } from '@lingui/core'
import { I18nProvider, useLingui as useLang } from '@lingui/react'
const i18n = setupI18n()
async function start(show, page) {
  i18n.loadAndActivate({ locale: 'ru', messages: await load() })
  show(h(I18nProvider, { i18n }, page))
}`,
  },
  {
    id: useIntl.id,
    library: useIntl,
    code: `import { IntlProvider, useTranslations as useLang } from 'use-intl'
const start = async (show, page) => show(h(IntlProvider, { locale: 'ru', messages: await load() }, page))`,
  },
  {
    id: i18next.id,
    library: i18next,
    code: `import { createInstance } from 'i18next'
import { I18nextProvider, useTranslation } from 'react-i18next'
const i18n = createInstance()
i18n.init({ lng: 'ru', resources: {}, initAsync: false, nsSeparator: false, interpolation: { escapeValue: false } })
const useLang = () => useTranslation().t
async function start(show, page) {
  i18n.addResourceBundle('ru', 'translation', await load(), false, false, { silent: true, skipCopy: true })
  show(h(I18nextProvider, { i18n }, page))
}`,
  },
]
