export {
  useLang,
  useLangStatus,
  useLanguages,
  useScope,
  useUpdatePreference,
  withLang,
  type LangProps,
} from '@intl-state/core/react'
export { LangProvider } from './lang-provider.js'
export { createLangSlice } from './create-lang-slice.js'
export { currentLang } from './current-lang.js'
export type { LangSlice } from './lang-slice.js'
