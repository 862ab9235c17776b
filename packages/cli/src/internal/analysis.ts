// For the Vite plugin, which depends on this exact version. Not part of the public API.
export { findDirectCalls, type DirectCall } from '../code/direct-calls.js'
export { findKeys, findKeysBeside } from '../code/find-keys.js'
export { indexKeys, keysMatching, joinKey, type KeyIndex } from '../code/key-index.js'
export type { KeyUses, Reach } from '../code/key-uses.js'
export { lineAt } from '../code/line-at.js'
export { findOtherLangs, type OtherLangs } from '../code/other-langs.js'
export { parseCode, type ParsedCode } from '../code/parse-code.js'
export { syntaxOf, type Syntax } from '../code/syntax.js'
