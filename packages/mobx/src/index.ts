export { useLang, useLangStatus, useScope, useUpdatePreference } from '@intl-state/core/react'
export { LangProvider } from './lang-provider.js'
export { LangStore } from './lang-store.js'
