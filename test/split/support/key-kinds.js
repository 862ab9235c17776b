/** The app's script and its pseudo-language rule out short keys. Give this to `buildApp` to leave them out. */
export const ONLY_JSON = [{ pseudo: false }, { 'locale/eo.js': null }]

/** A name, the plugin's options, the changed files, and what a split build then prints. */
export const KEY_KINDS = [
  ['real', {}, {}, /No call has a short key/],
  ['short', ...ONLY_JSON, /[1-9]\d* of \d+ direct calls on `useLang\(\)` have short keys/],
]
