export { createLangRouting, type LangRouting } from './lang-routing.js'
export type { ProxyRequest } from './redirect-to-language.js'
export type { PageContext, PageLang, ResultWithLang } from './with-lang.js'
