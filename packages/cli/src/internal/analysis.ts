// For the Vite plugin, which depends on this exact version. Not part of the public API.
export { findKeys } from '../app-code/find-keys.js'
export { findKeysInApp } from '../app-code/find-keys-in-app.js'
export { indexKeys, keysMatching, joinKey, type KeyIndex } from '../app-code/key-index.js'
export { KeyUses, type Reach } from '../app-code/key-uses.js'
export type { LangNames } from '../app-code/lang-names.js'
export { lineAt } from '../app-code/line-at.js'
export { parseCode, type ParsedCode } from '../app-code/parse-code.js'
export { syntaxOf, type Syntax } from '../app-code/syntax.js'
