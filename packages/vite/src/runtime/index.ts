// What the plugin's generated code imports. Not part of the public API.
export { datelessMessage, patternMessage } from '@intl-state/core/internal/build'
export { bundledLanguages } from './bundled-languages.js'
export { hotLanguages } from './hot-languages.js'
export { createPreloadUrls } from './preload-urls.js'
export { reloadAfterCrash } from './reload-after-crash.js'
export { splitLanguages } from '../split/runtime/split-languages.js'
export { createSplitPreloadUrls } from '../split/runtime/split-preload-urls.js'
