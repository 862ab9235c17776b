import { findMessage } from '@intl-state/core'
import { useScope } from '@intl-state/redux'
import { Texts } from '../texts.jsx'

export default function Scope() {
  const profile = useScope('profile')
  const shop = useScope('shop')
  const offers = ['buy', 'sell'].map((offer) => findMessage(shop, offer)())
  return <Texts of={[profile.heading(), profile.age({ n: 21 }), ...offers]} />
}
