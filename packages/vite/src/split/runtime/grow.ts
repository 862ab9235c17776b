/** A catalog, or one of its groups, that more messages may join. */
export type Growing = Record<string, unknown>

export function growingGroup(): Growing {
  return Object.create(null)
}

/** Gives the group with this name, and makes it first if it is not there. */
function groupIn(group: Growing, name: string): Growing {
  return (group[name] ??= growingGroup()) as Growing
}

/**
 * Adds messages to a catalog in place. A `null` adds no message, and only gives a key its place in the order.
 *
 * Each group is made in the default's catalog too. A `lang` remembers which languages had a group when it first read
 * that group, so it would not see the default's text for a gap that a later piece brings.
 */
export function grow(catalog: Growing, defaults: Growing, added: object): void {
  // An app that lists a group shows the order of its keys. So when a whole group comes, its order replaces the old.
  const isEntire = Object.keys(catalog).every((key) => key === '$' || Object.hasOwn(added, key))
  for (const [key, value] of Object.entries(added)) {
    const before = catalog[key]
    const isGroup = value && typeof value === 'object' && !Array.isArray(value)
    if (isEntire) Reflect.deleteProperty(catalog, key)
    catalog[key] = isGroup ? before : (value ?? before)
    if (isGroup) grow(groupIn(catalog, key), groupIn(defaults, key), value)
  }
}
