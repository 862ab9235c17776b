import { argumentsOf, icuParts } from './icu-parts.js'

/** What the functions of these languages close over: formatters, each built once. */
export function formattersCode(catalogs) {
  const formatters = (language) => `
const ${variable('plurals', language)} = new globalThis.Intl.PluralRules('${language}')
const ${variable('numbers', language)} = new globalThis.Intl.NumberFormat('${language}')`
  return `${Object.keys(catalogs).map(formatters).join('')}\nlet category`
}

function variable(name, language) {
  return `${name}_${language.replace(/\W/g, '_')}`
}

function templateCode(parts, language) {
  const pieces = parts.map((part) =>
    typeof part === 'string' ? part.replace(/[\\`$]/g, '\\$&') : `\${${partCode(part, language)}}`,
  )
  return `\`${pieces.join('')}\``
}

function partCode({ kind, name, branches }, language) {
  if (kind === 'text') return `_${name}`
  if (kind === 'number') return `${variable('numbers', language)}.format(_${name})`
  const { other, ...rest } = branches
  const choices = Object.entries(rest).map(
    ([category, parts]) => `category === '${category}' ? ${templateCode(parts, language)} : `,
  )
  const category = `${variable('plurals', language)}.select(_${name})`
  return `(category = ${category}, ${choices.join('')}${templateCode(other, language)})`
}

/**
 * An ICU message as the function that one would write for it. With `strings`, a message that has no argument
 * stays a string; with `typed`, the code is TypeScript.
 */
export function functionCode(message, language, { strings = false, typed = false } = {}) {
  const parts = icuParts(message)
  const parameters = argumentsOf(parts).map(([name, isNumber]) =>
    typed ? `_${name}: ${isNumber ? 'number' : 'string'}` : `_${name}`,
  )
  if (parameters.length) return `(${parameters}) => ${templateCode(parts, language)}`
  return `${strings ? '' : '() => '}${JSON.stringify(parts.join(''))}`
}

export function functionCall(key, args, lang = 'lang') {
  return `${lang}.${key}(${Object.values(args)})`
}
