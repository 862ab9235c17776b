import { lazyGroup } from '../root/lang/lazy-group.js'

/** Answers for any argument that the page did not pass. */
const ANY_VALUES = /* @__PURE__ */ new Proxy({}, { get: () => '…' })

/**
 * Wraps the messages of another build than the page's, in which a key may be gone, want other arguments, or
 * have changed between message and group. Every key can be read and called, and at worst its text is the key.
 */
export function lenient(value: unknown, path: string): object {
  const group: Record<string, unknown> = Object(value)
  const child = (key: string, value?: unknown): object => lenient(value, path ? `${path}.${key}` : key)
  const keys = new Set<string>()
  for (const key in group) keys.add(key)
  const lookUp = (key: string): unknown => keys.has(key) && child(key, group[key])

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

  if (Array.isArray(value)) {
    const pastTheEnd = lazyGroup(
      Object.create(Array.prototype),
      () => [],
      () => undefined,
      child,
    )
    return Object.setPrototypeOf(
      value.map((item, at) => child(`${at}`, item)),
      pastTheEnd,
    )
  }
  // The top level has the members of `Intl`. Below it, `name` and `length` must be keys like any other.
  const base = path ? Object.setPrototypeOf(call.bind(null), Object.prototype) : Object.create(group)
  delete base.name
  delete base.length
  return lazyGroup(
    base,
    () => [...keys],
    (key) => lookUp(key) || undefined,
    child,
  )
}
