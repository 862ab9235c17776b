import { useLang, useUpdatePreference } from '@intl-state/core/react'
import type { ReactElement } from 'react'

export function Header(): ReactElement {
  const lang = useLang()
  const updatePreference = useUpdatePreference()
  return (
    <header>
      <h1>{lang.welcome()}</h1>
      <button onClick={() => updatePreference('fr')}>Français</button>
    </header>
  )
}
