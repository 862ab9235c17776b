// What the `languages.js` of a built folder imports, and the Vite plugin's runtime too. Not part of the public API.
export { HotLoader } from './hot-loader.js'
export { mapOfNames } from './map-of-names.js'
export { readyLanguages, type ReadyLanguages } from './ready-languages.js'
export { retriable } from './retriable.js'
