import { useLang, useUpdatePreference } from '@intl-state/mobx'
import { useState, type ReactElement } from 'react'

export function App(): ReactElement {
  const lang = useLang()
  const updatePreference = useUpdatePreference()
  const [name, setName] = useState('')
  const { $languageMap: map } = lang
  return (
    <main>
      <h1>{name ? lang.hello(name) : lang.welcome()}</h1>
      <input aria-label={lang.name()} value={name} onChange={(event) => setName(event.target.value)} />
      <select
        aria-label={lang.language()}
        value={lang.$preferences[0] ?? map.default}
        onChange={(event) => updatePreference(event.target.value)}
      >
        {map.availables.map((code) => (
          <option key={code} value={code}>
            {map.messages(code).$}
          </option>
        ))}
      </select>
    </main>
  )
}
