// What the plugin's generated code imports. Not part of the public API.
export { datelessMessage, packedCatalog, patternMessage } from '@intl-state/core/internal/build'
export { bundledLanguages, chunkDownloads } from './bundled-languages.js'
export { hotLanguages } from './hot-languages.js'
export { createPreloadUrls } from './preload-urls.js'
export { reloadAfterCrash } from './reload-after-crash.js'
export { SplitLoader } from '../split/runtime/split-loader.js'
export { createSplitPreloadUrls } from '../split/runtime/split-preload-urls.js'
