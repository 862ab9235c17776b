// The slice without React.
export { createLangSlice } from './create-lang-slice.js'
export { currentLang } from './current-lang.js'
export type { LangSlice } from './lang-slice.js'
