import { defineLazily } from '../root/lang/plain-group.js'

/** Gives "…" for any argument that a message asks for and the page did not pass. */
const ANY_VALUES = /* @__PURE__ */ new Proxy({}, { get: () => '…' })

/**
 * Wraps messages that come from another build than the page. In that build a key may be gone, want other
 * arguments, or have changed from a message to a group. Through the wrapper, every key can still be read and
 * called. At worst, the text is the key itself.
 */
export function lenient(value: unknown, path: string): object {
  const group: Record<string, unknown> = Object(value)
  const child = (key: string, value?: unknown): object => lenient(value, path ? `${path}.${key}` : key)
  const keys: string[] = []
  for (const key in group) keys.push(key)

  function call(...args: unknown[]): unknown {
    for (const attempt of [args, [{ __proto__: ANY_VALUES, ...Object(args[0]) }]]) {
      try {
        return (value as (...args: unknown[]) => string)(...attempt)
      } catch {
        continue
      }
    }
    return path
  }

  const isList = Array.isArray(value)
  const wrapped = isList ? [] : path ? call.bind(null) : {}
  // A function has its own `name` and `length`, which would hide messages with those keys.
  for (const key of ['name', 'length']) Reflect.deleteProperty(wrapped, key)
  const unknownKeys = new Proxy(Object.create(path ? (isList ? Array : Object).prototype : group), {
    // `await` asks for `then`, and would never resume if it got a stand-in.
    get: (known, key) =>
      key in known || key === 'then' || typeof key !== 'string' ? known[key] : child(key),
  })
  Object.setPrototypeOf(wrapped, unknownKeys)
  return defineLazily(wrapped, keys, (key) => child(key, group[key]))
}
