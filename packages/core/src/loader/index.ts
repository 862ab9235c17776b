export { lazyLanguages, type LazyLanguage } from './lazy-languages.js'
export type { LanguageLoader } from './language-loader.js'
export type { Manifest } from './manifest.js'
export { remoteLanguages, type RemoteOptions } from './remote-languages.js'
