import { Intl } from '@intl-state/core'
import { useLang } from '@intl-state/core/react'
import type { ReactNode } from 'react'

/** Every language by its own name. The names are known before any language is downloaded. */
export function LanguageOptions(): ReactNode {
  const map = useLang().$languageMap
  return map.availables.map((code) => (
    <option key={code} value={code} lang={new Intl(map, code).$locale}>
      {map.messages(code).$}
    </option>
  ))
}
