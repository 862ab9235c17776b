/** A header is read up to here, which bounds what a request can cost. Browsers send a tenth of it. */
const MAX_HEADER_LENGTH = 512

/** Reads a header's values and their weights, in its order. A weight that is no number counts as zero. */
export function parseWeights(header: string): { value: string; weight: number }[] {
  const items = header.slice(0, MAX_HEADER_LENGTH).split(',')
  // The cut may have turned `fil` into `fi`, or dropped a `q=0`.
  if (header.length > MAX_HEADER_LENGTH) items.pop()
  return items.map((item) => ({
    value: item.split(';', 1)[0]!.trim(),
    weight: Math.min(Number(/;\s*q\s*=([^;]*)/i.exec(item)?.[1] ?? 1), 1) || 0,
  }))
}

/**
 * Reads a header such as `Accept-Language` into its accepted values, most wanted first. It never throws.
 *
 * @example
 * parseWeightedList('en;q=0.5, fr, de;q=0') // ['fr', 'en']
 */
export function parseWeightedList(header: string): string[] {
  return parseWeights(header)
    .filter(({ value, weight }) => value && weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .map(({ value }) => value)
}
