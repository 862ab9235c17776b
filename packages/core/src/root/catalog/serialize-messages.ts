import { BIND } from './bindable.js'
import { createError } from '../error/create-error.js'
import { isGroup } from './messages.js'

const EXPRESSION = /^(function\b|\(|[^\s("'[]+\s*=>)/

function serializeValue(value: unknown, key: string): string {
  if (Array.isArray(value)) return `[${value.map((child) => serializeValue(child, key))}]`
  if (isGroup(value)) {
    const entries = Object.entries(value).map(
      ([name, child]) => `${JSON.stringify(name)}:${serializeValue(child, name)}`,
    )
    return `{${entries}}`
  }
  if (typeof value !== 'function') return JSON.stringify(value)
  if (BIND in value) throw createError('NOT_SERIALIZABLE', { key })
  // The source of a method, `hello(name) {…}`, is valid only inside an object literal.
  return EXPRESSION.test(`${value}`) ? `${value}` : `Object.values({${value}})[0]`
}

/** Writes catalogs as a JavaScript expression that is safe inside `<script>`. */
export function serializeMessages(definition: object): string {
  // Both escapes read the same in a string, a template and a regular expression.
  const source = serializeValue(definition, '')
    .replace(/<(?=\/script)/gi, '<\\')
    .replaceAll('<!--', '<!\\x2d-')
  // tsx and esbuild's `keepNames` wrap inner functions in a helper of that name.
  return `(__name=>(${source}))(f=>f)`
}
