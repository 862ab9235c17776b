// For the Vite plugin, which depends on this exact version. Not part of the public API.
export { parseCode, type ParsedCode } from '../code/parse-code.js'
