/** Copies a catalog without some keys. It runs inside built modules. */
export function omitKeys(catalog: object, paths: string[][]): object {
  const entries = Object.entries(catalog).flatMap(([key, value]) => {
    const below = paths.filter(([first]) => first === key).map((path) => path.slice(1))
    if (below.some((path) => !path.length)) return []
    return [[key, below.length ? omitKeys(value, below) : value]]
  })
  return Object.assign(Array.isArray(catalog) ? [] : {}, Object.fromEntries(entries))
}
