import { join } from 'node:path'
import { launchChromium } from '../../test/support/chromium.js'
import { generateCatalogs } from '../catalogs/generate-catalogs.js'
import { bare } from '../libraries/bare.js'
import { i18next } from '../libraries/i18next.js'
import { intlState } from '../libraries/intl-state.js'
import { bundle } from '../measure/bundle.js'
import { interleave, quantile, slowest } from '../measure/interleave.js'

const COMPONENTS = 5000

/** Each defines `Root`, `useText(key, name)` and `change(language)`, after its library's own setup. */
const APPS = [
  {
    id: 'mobx',
    library: intlState,
    code: `import { LangStore, LangProvider, useLang } from '@intl-state/mobx'
const store = new LangStore({ languages: languageMap, preferences: ['en'] })
const Root = ({ children }) => h(LangProvider, { store }, children)
const useText = (key, name) => useLang()[key](name)
const change = store.updatePreference`,
  },
  {
    id: 'redux',
    library: intlState,
    code: `import { createLangSlice, LangProvider, useLang } from '@intl-state/redux'
import { configureStore } from '@reduxjs/toolkit'
import { Provider } from 'react-redux'
const slice = createLangSlice({ languages: languageMap, preferences: ['en'] })
const store = configureStore({ reducer: { lang: slice.reducer } })
const Root = ({ children }) => h(Provider, { store }, h(LangProvider, { slice }, children))
const useText = (key, name) => useLang()[key](name)
const change = (language) => store.dispatch(slice.updatePreference(language))`,
  },
  {
    id: 'i18next',
    library: i18next,
    code: `import { I18nextProvider, useTranslation } from 'react-i18next'
const Root = ({ children }) => h(I18nextProvider, { i18n }, children)
const useText = (key, name) => useTranslation().t(key, name && { name })
const change = (language) => i18n.changeLanguage(language)`,
  },
  {
    id: 'bare',
    library: bare,
    code: `import { createContext, useContext, useState } from 'react'
const Context = createContext()
let change
function Root({ children }) {
  const [language, setLanguage] = useState('en')
  change = setLanguage
  return h(Context, { value: open(language) }, children)
}
const useText = (key, name) => useContext(Context)[key](name)`,
  },
]

function pageScript({ library, code }, catalogs) {
  const source = `import { createElement as h } from 'react'
import { timeSwitches } from './time-switches.js'
${library.setup(catalogs)}
${code}
window.timeSwitches = (...args) => timeSwitches({ Root, useText, change: (language) => change(language) }, ...args)`
  return bundle(source, join(import.meta.dirname, '../measure'), { format: 'iife' })
}

async function runInChromium(script, catalogs) {
  const browser = await launchChromium()
  try {
    const page = await browser.newPage()
    // Production React tells this hook of each commit, if it is there before React loads.
    await page.evaluate(() => {
      window.__REACT_DEVTOOLS_GLOBAL_HOOK__ = { supportsFiber: true, inject: () => 1 }
    })
    await page.addScriptTag({ content: script })
    return await page.evaluate((args) => window.timeSwitches(...args), [catalogs, COMPONENTS])
  } finally {
    await browser.close()
  }
}

export async function switchLanguage({ rounds, select }) {
  const catalogs = generateCatalogs(1000, { plurals: false })
  const seen = {}
  const trials = {}
  for (const app of select(APPS)) {
    const script = await pageScript(app, catalogs)
    trials[app.id] = async () => {
      const switches = await runInChromium(script, catalogs)
      ;(seen[app.id] ??= []).push(...switches)
      return quantile(
        switches.map(({ ms }) => ms),
        0.5,
      )
    }
  }
  const { mobx, redux, ...others } = await interleave(trials, rounds)
  const most = (count) => Math.max(...[...seen.mobx, ...seen.redux].map((counts) => counts[count]))
  const [commits, renders] = [most('commits'), most('renders') / COMPONENTS]
  return [
    {
      work: `Switch of 5,000 components (commits: ${commits}, renders each: ${renders})`,
      unit: 'ms',
      cells: { 'intl-state': slowest(mobx, redux), ...others },
      against: 'i18next',
    },
  ]
}
