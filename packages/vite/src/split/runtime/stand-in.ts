/** The end of a path that leads into the first item of a list. */
const IN_ITEM = /\.0(\..*)?$/

/** `await` calls `then`, and `JSON.stringify` calls `toJSON`, on any object that has them. */
export function mayBeKey(path: string): boolean {
  return !/(^|\.)(then|toJSON)$/.test(path)
}

/**
 * Makes a function that gives the stand-in for a missed key. Nothing says whether the key is a message, a group or a
 * list, so a stand-in acts as each of them. Its text is the key. It calls `onUse` only when the app uses it, and not
 * when it is read, because libraries read marks such as `$$typeof` from any object.
 */
export function standIns(onUse: (path: string) => void): (path: string) => unknown {
  // An effect that depends on a missed group would run at each render if every read gave a new stand-in.
  const made = new Map<string, unknown>()

  function standIn(path: string): unknown {
    if (mayBeKey(path) && !made.has(path)) made.set(path, create(path))
    return made.get(path)
  }

  /** One item, for code that takes the first. That item has no items, or a walk through the tree would never end. */
  function itemsOf(path: string): unknown[] {
    noteUse(path)
    return IN_ITEM.test(path) ? [] : [standIn(`${path}.0`)]
  }

  function call(path: string, args: unknown[]): unknown {
    const [, list = '', name = ''] = /(.*)\.(.*)/.exec(path) ?? []
    try {
      if (name in []) return Reflect.apply(Reflect.get([], name), itemsOf(list), args)
    } catch {
      // It is a message that is named like a method of lists, such as `toolbar.filter`.
    }
    return noteUse(path)
  }

  /** Tells of a use of the stand-in, and gives its text. */
  function noteUse(path: string): string {
    // The item was made up here, so the app hears of its list.
    onUse(path.replace(IN_ITEM, ''))
    return path
  }

  function create(path: string): unknown {
    const symbols: Record<symbol, unknown> = {
      [Symbol.toPrimitive]: () => noteUse(path),
      [Symbol.iterator]: () => itemsOf(path).values(),
    }
    const target = (): void => {}
    // Once an app has frozen a stand-in, the Proxy may give no other value than its target's for these two names.
    for (const name of ['name', 'length']) Reflect.deleteProperty(target, name)
    return new Proxy(target, {
      get: (_, key) => (typeof key === 'string' ? standIn(`${path}.${key}`) : symbols[key]),
      has: (_, key) => !!noteUse(path) && key in target,
      apply: (_, __, args) => call(path, args),
      ownKeys() {
        for (const item of itemsOf(path)) Reflect.set(target, 0, item)
        return Reflect.ownKeys(target)
      },
    })
  }

  return standIn
}
