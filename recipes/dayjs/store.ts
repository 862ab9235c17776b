import { LangStore } from '@intl-state/mobx'
import dayjs from 'dayjs'
import { languages } from '../languages.js'

// A bundler makes a chunk of each path that it can read. English is built into Day.js.
const dateLocales = {
  en: async () => {},
  fr: () => import('dayjs/locale/fr.js'),
  de: () => import('dayjs/locale/de.js'),
}

export const store = new LangStore({
  languages,
  async prepare(code) {
    await dateLocales[code]()
    dayjs.locale(code)
  },
})
