export { browserTimeZone, readPage, savedChoice, workWithoutReact } from './browser.js'
export { App } from './components/app.js'
export { LanguageOptions } from './components/language-options.js'
export type { Page } from './page.js'
