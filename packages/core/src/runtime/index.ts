// What the `languages.js` of a built folder imports. Not part of the public API.
export { readyLanguages, type ReadyLanguages } from './ready-languages.js'
