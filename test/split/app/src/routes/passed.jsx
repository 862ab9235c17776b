import { useLang } from '@intl-state/redux'
import { Cities } from '../cities.jsx'
import { Options } from '../texts.jsx'

export default function Passed() {
  const lang = useLang()
  return (
    <>
      <Options group={lang.teas} />
      <Cities />
    </>
  )
}
