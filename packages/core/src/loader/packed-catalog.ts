/** Stands between two keys of a packed catalog, and between two of its messages. */
export const PACKED_SEPARATOR = '|'

/** The catalog is unpacked after this many searches through all its keys, which cost about as much as unpacking. */
const MAX_SEARCHES = 200

type Group = Record<string, unknown>

function partsOf(text: string): string[] {
  // The limit is never reached. Without one, V8 would hash every part, which takes longer than the split.
  return text.split(PACKED_SEPARATOR, text.length + 1)
}

/**
 * Makes a catalog from two strings, which an engine reads much faster than an object of thousands of keys. A
 * message is found when it is asked for. Whatever lists or changes the catalog unpacks it, and it is then an
 * ordinary object. A text that starts with `[` is a parsed ICU message, and `toMessage` makes its function.
 * `others` holds the values that cannot be packed, such as groups.
 *
 * @example
 * packedCatalog('$|hi|days', 'English|["Hi ",["text","name"]]|', { days: ['Mon'] }, patternMessage)
 */
export function packedCatalog(
  keyText: string,
  messageText: string,
  others: Group,
  toMessage?: (json: string) => unknown,
): Group {
  const keys = partsOf(keyText)
  const messages: unknown[] = partsOf(messageText)
  const catalog: Group = {}
  let lastPlace = 0
  let searches = 0

  function messageAt(place: number): unknown {
    const [key, message] = [keys[place]!, messages[place]]
    if (Object.hasOwn(others, key)) return others[key]
    return typeof message === 'string' && message[0] === '['
      ? (messages[place] = toMessage!(message))
      : message
  }

  function unpack(): Group {
    // Once the traps are gone, the Proxy passes everything straight to the plain catalog.
    for (const trap in traps) Reflect.deleteProperty(traps, trap)
    keys.forEach((key, place) => (catalog[key] = messageAt(place)))
    return catalog
  }

  /** A component's keys tend to follow each other, so a search starts where the last one ended. */
  function find(key: string | symbol): unknown {
    let place = keys.indexOf(key as string, lastPlace)
    if (place < 0) {
      if (++searches === MAX_SEARCHES) unpack()
      place = keys.lastIndexOf(key as string, lastPlace)
    }
    return place < 0 ? undefined : messageAt((lastPlace = place))
  }

  const traps: ProxyHandler<Group> = {
    get: (_, key) => find(key) ?? catalog[key as string],
    has: (_, key) => find(key) !== undefined || key in catalog,
    getOwnPropertyDescriptor(_, key) {
      const value = find(key)
      return value === undefined ? value : { value, writable: true, enumerable: true, configurable: true }
    },
    ownKeys: () => Reflect.ownKeys(unpack()),
    defineProperty: (_, key, descriptor) => Reflect.defineProperty(unpack(), key, descriptor),
    deleteProperty: (_, key) => Reflect.deleteProperty(unpack(), key),
    preventExtensions: () => Reflect.preventExtensions(unpack()),
  }
  return new Proxy(catalog, traps)
}
