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
export { LangStore } from './lang-store.js'
