import { useLang } from '@intl-state/redux'

export default function Inner() {
  const lang = useLang()
  return <p>{`${lang.inner()} ${lang.kettle.state.cold()}`}</p>
}
