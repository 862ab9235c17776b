/** A catalog, or one of its groups, that more messages may join. */
export type Growing = Record<string, unknown>

export function growingGroup(): Growing {
  return Object.create(null)
}

/** The group of this name, which is made if it is not there. */
export function groupIn(group: Growing, name: string): Growing {
  return (group[name] ??= growingGroup()) as Growing
}

/**
 * Adds messages to a catalog in place. `null` only gives a key its place in the order. Each group is made in
 * the default's catalog too, because a table remembers which languages had a group when it was first read.
 */
export function grow(catalog: Growing, defaults: Growing, added: object): void {
  // A group that comes entire sets the order of its keys, which code that lists them would show.
  const isEntire = Object.keys(catalog).every((key) => key === '$' || Object.hasOwn(added, key))
  for (const [key, value] of Object.entries(added)) {
    const before = catalog[key]
    const isGroup = value && typeof value === 'object' && !Array.isArray(value)
    if (isEntire) Reflect.deleteProperty(catalog, key)
    catalog[key] = isGroup ? before : (value ?? before)
    if (isGroup) grow(groupIn(catalog, key), groupIn(defaults, key), value)
  }
}
