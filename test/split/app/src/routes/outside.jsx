import { Intl } from '@intl-state/core'
import { useLang } from '@intl-state/redux'
import { Alerts } from '../alerts.js'
import { FIRST_COLUMN } from '../columns.js'
import { Texts } from '../texts.jsx'

export default function Outside() {
  const lang = useLang()
  const swiss = new Intl(lang, lang.$preferences, { region: 'CH' })
  return <Texts of={[new Alerts().describe(), FIRST_COLUMN, swiss.kettle.state.hot({ degrees: 1000.5 })]} />
}
