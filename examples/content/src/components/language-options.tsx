import { useLanguages } from '@intl-state/core/react'
import type { ReactNode } from 'react'

/** Every language by its own name. The names are known before any language is downloaded. */
export function LanguageOptions(): ReactNode {
  return useLanguages().map(({ code, name, locale }) => (
    <option key={code} value={code} lang={locale}>
      {name}
    </option>
  ))
}
