import { argumentsOf, icuParts } from './icu-parts.js'

const partCode = (part) => (typeof part === 'string' ? part.replace(/[\\`$]/g, '\\$&') : `\${_${part.name}}`)

/**
 * An ICU message whose arguments are text, as the function that one would write for it. With `strings`, a message
 * that has no argument stays a string; with `typed`, the code is TypeScript.
 */
export function functionCode(message, { strings = false, typed = false } = {}) {
  const parts = icuParts(message)
  const parameters = argumentsOf(parts).map(([name]) => (typed ? `_${name}: string` : `_${name}`))
  if (parameters.length) return `(${parameters}) => \`${parts.map(partCode).join('')}\``
  return `${strings ? '' : '() => '}${JSON.stringify(parts.join(''))}`
}

export function functionCall(key, args, lang = 'lang') {
  return `${lang}.${key}(${Object.values(args)})`
}
