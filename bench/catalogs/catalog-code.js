function treeCode(tree) {
  if (typeof tree === 'string') return tree
  return `{${Object.entries(tree).map(([key, node]) => `${JSON.stringify(key)}:${treeCode(node)}`)}}`
}

export function mapValues(record, change) {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]))
}

/** The messages in groups, nested at each dot in a key. */
export function nest(messages) {
  const tree = {}
  for (const [key, message] of Object.entries(messages)) {
    const path = key.split('.')
    const last = path.pop()
    path.reduce((group, name) => (group[name] ??= {}), tree)[last] = message
  }
  return tree
}

/** An object literal of the nested messages. `codeOf` writes one message. */
export function catalogCode(messages, codeOf) {
  return treeCode(nest(mapValues(messages, codeOf)))
}

/** An object literal by language, of what `codeOf(messages, language)` writes. */
export function languagesCode(catalogs, codeOf) {
  return treeCode(mapValues(catalogs, codeOf))
}

/** A call's arguments as one object literal, or nothing if there are none. */
export function valuesCode(args) {
  return Object.keys(args).length ? treeCode(args) : ''
}

/** Each language with the English text in its gaps, for a library that has one catalog for a visitor. */
export function withGapsFilled(catalogs) {
  return mapValues(catalogs, (messages) => ({ ...catalogs.en, ...messages }))
}
