import { findMessage, translate } from '@intl-state/core'
import { useLang } from '@intl-state/redux'
import { Cities } from '../cities.jsx'
import { Texts } from '../texts.jsx'

const parts = (text) => text.split(' ')

export default function Template() {
  const lang = useLang()
  const texts = [
    ...parts('on off').map((status) => lang[`status_${status}`]()),
    ...parts('open shut').map((state) => translate(lang, `kettle.lid.${state}`)),
    ...parts('dry absent').map((code) => lang.errors[code]?.() ?? lang.errors.unknown()),
    ...parts('dry absent').map((code) => findMessage(lang.errors, code)?.() ?? 'none'),
  ]
  return (
    <>
      <Texts of={texts} />
      <Cities />
    </>
  )
}
