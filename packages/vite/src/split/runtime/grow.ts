/** A catalog, or one of its groups, that more messages may join. */
export type Growing = Record<string, unknown>

/** In a piece, what a translation lacks. Of a list, it may have a part. */
export class Gap {
  readonly fallback: unknown
  readonly own: unknown

  constructor(fallback: unknown, own: unknown) {
    this.fallback = fallback
    this.own = own
  }
}

export function emptyGroup(): Growing {
  return Object.create(null)
}

/**
 * Adds messages to a catalog in place, and their gaps to the default's. Each group is made in both, because a
 * table remembers which languages had a group when it was first read.
 */
export function grow(catalog: Growing, defaults: Growing, added: object, isWhole: boolean): void {
  // A group that comes entire sets the order of its keys, which code that lists them would show.
  const isEntire = isWhole || Object.keys(catalog).every((key) => key === '$' || Object.hasOwn(added, key))
  for (const [key, value] of Object.entries(added)) {
    const before = catalog[key] as Growing | undefined
    if (isEntire) Reflect.deleteProperty(catalog, key)
    if (value instanceof Gap) {
      catalog[key] = value.own
      defaults[key] = value.fallback
    } else if (typeof value === 'object' && !Array.isArray(value)) {
      const group = (catalog[key] = before ?? emptyGroup())
      grow(group, (defaults[key] ??= emptyGroup()) as Growing, value, isWhole)
    } else catalog[key] = value
  }
}
