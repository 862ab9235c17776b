import { rich } from '@intl-state/core/react'
import { useLang } from '@intl-state/redux'
import { Texts } from '../texts.jsx'

export default function Nested() {
  const lang = useLang()
  const texts = [
    lang.kettle.state.hot({ degrees: 1000.5 }),
    lang.kettle.lid.open(),
    lang['flat.dotted.key'](),
    rich(lang.terms, { link: <a href="#terms" /> }),
    ...lang.tips.map((tip) => tip()),
  ]
  return <Texts of={texts} />
}
