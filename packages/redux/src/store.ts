// The slice without React.
export { createLangSlice, type LangSlice } from './lang-slice.js'
