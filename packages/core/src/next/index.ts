export { createLangRouting, type LangRouting } from './lang-routing.js'
export type { PageLang } from './with-lang.js'
