import { currentLang } from '@intl-state/redux'
import { langSlice } from './lang-slice.js'

export class Alerts {
  lang = currentLang(langSlice)

  describe() {
    return this.lang.alerts.boiled()
  }
}
