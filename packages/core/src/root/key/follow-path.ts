import { isGroup } from '../catalog/messages.js'

// Each dot of a key could end a group's name. Without a limit, a key made of dots takes quadratic time.
const MAX_GROUP_NAME = 256

type AnyMessage = (...args: unknown[]) => string

/** The message or group of this name. Members such as `$languageMap`, `toString` and `map` are neither. */
function childOf(group: object, name: string): unknown {
  // A plain read would make a stand-in for a key that is not there.
  for (let owner = group; owner; owner = Object.getPrototypeOf(owner)) {
    const property = Object.getOwnPropertyDescriptor(owner, name)
    if (!property) continue
    const isNamespace = property.get && owner === group && name[0] !== '$'
    return property.enumerable || isNamespace ? Reflect.get(group, name) : undefined
  }
  return undefined
}

/** The groups of a catalog from another build can be called, though they inherit nothing from `Function`. */
function holdsKeys(value: unknown): value is object {
  return isGroup(value) || (typeof value === 'function' && !(value instanceof Function))
}

/** The message that a path names. It throws `NOT_LOADED` on the way through a namespace that is not here yet. */
export function followPath(group: object, path: string): AnyMessage | undefined {
  const exact = childOf(group, path)
  if (typeof exact === 'function') return exact as AnyMessage
  for (let dot = Math.min(path.length, MAX_GROUP_NAME); dot >= 0; dot--) {
    const child = path[dot] === '.' && childOf(group, path.slice(0, dot))
    const message = holdsKeys(child) && followPath(child, path.slice(dot + 1))
    if (message) return message
  }
  return undefined
}

/** Data may hold a status code, or nothing, where its type promises a key. */
export function pathIn(key: unknown): string | undefined {
  return typeof key === 'string' || typeof key === 'number' ? `${key}` : undefined
}
