export { useLang, useLangStatus, useScope, useUpdatePreference } from './hooks.js'
export { LangProvider } from './lang-provider.js'
export { rich } from './rich.js'
