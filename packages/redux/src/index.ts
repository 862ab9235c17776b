export { useLang, useLangStatus, useScope, useUpdatePreference } from '@intl-state/core/react'
export { LangProvider } from './lang-provider.js'
export { createLangSlice, type LangSlice } from './lang-slice.js'
