import { argumentNameOf } from './convert-variable.js'
import type { Family } from './families.js'
import type { ImportRecord, Rename } from './import-record.js'
import { DEFAULT_NAMESPACE, type Resource } from './read-resources.js'

const SUFFIX = /^(?:_(?<context>.+?))??(?:(?:_ordinal)?_(?<category>zero|one|two|few|many|other))?$/s

function namesIn(
  { forms }: Family,
  pattern: RegExp,
  rename: (name: string) => string,
): Record<string, string> | undefined {
  const names = [...forms.values()].flatMap(({ text }) =>
    [...text.matchAll(pattern)].map(([, name]) => name!.trim()),
  )
  const renamed = names.filter((name) => rename(name) !== name).map((name) => [name, rename(name)])
  return renamed.length ? Object.fromEntries(renamed) : undefined
}

function renamesOf({ families }: Resource): Record<string, Rename> {
  const renames = new Map<string, Rename>()
  for (const [id, family] of families) {
    const key = family.plural === 'ordinal' ? id.replace(/_ordinal$/, '') : id
    const rename: Rename = {
      path: family.path,
      arguments: namesIn(family, /\{\{-?([^,{}]{1,500})[,}]/g, argumentNameOf),
      tags: namesIn(family, /<(\d+)\s{0,9}\/?>/g, (tag) => `tag${tag}`),
    }
    if (key !== id && families.has(key))
      renames.set(key, { path: families.get(key)!.path, ...renames.get(key), ordinal: family.path })
    else if (rename.arguments || rename.tags) renames.set(key, { ...renames.get(key), ...rename })
    for (const suffix of family.forms.keys())
      if (suffix) renames.set(key + suffix, { ...rename, form: { ...SUFFIX.exec(suffix)?.groups } })
  }
  return Object.fromEntries(renames)
}

export function recordRenames(resources: Resource[]): ImportRecord {
  const own = resources.filter(({ language }) => language === resources[0]!.language)
  const renames = own.map((resource) => [resource.namespace || DEFAULT_NAMESPACE, renamesOf(resource)])
  return { format: 1, defaultNamespace: DEFAULT_NAMESPACE, renames: Object.fromEntries(renames) }
}
