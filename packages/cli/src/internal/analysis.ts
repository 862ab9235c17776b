// For the Vite plugin, which depends on this exact version. Not part of the public API.
export { findDirectCalls, type DirectCall } from '../app-code/direct-calls.js'
export { findKeys, findKeysBeside } from '../app-code/find-keys.js'
export { indexKeys, keysMatching, joinKey, type KeyIndex } from '../app-code/key-index.js'
export type { KeyUses, Reach } from '../app-code/key-uses.js'
export { lineAt } from '../app-code/line-at.js'
export { findOtherLangs, type OtherLangs } from '../app-code/other-langs.js'
export { parseCode, type ParsedCode } from '../app-code/parse-code.js'
export { syntaxOf, type Syntax } from '../app-code/syntax.js'
