import { numberedTagsIn, tagNameOf } from './convert-tags.js'
import { argumentNameOf } from './convert-variable.js'
import type { ImportRecord, Rename } from './import-record.js'
import type { Resource } from './read-resources.js'
import type { Resources } from './resources.js'

const SUFFIX = /^(?:_(?<context>.+?))??(?:(?:_ordinal)?_(?<category>zero|one|two|few|many|other))?$/s
const VARIABLE = /\{\{-?([^,{}]{1,500})(?:,[^{}]{0,500})?\}\}/g
const BARE_REFERENCE = /\$t\([^:,()]{1,500}[,)]/

function variablesIn(texts: string[]): string[] {
  return texts.flatMap((text) => [...text.matchAll(VARIABLE)].map(([, name]) => name!.trim()))
}

function renamed(names: string[], rename: (name: string) => string): Record<string, string> | undefined {
  const pairs = names.filter((name) => rename(name) !== name).map((name) => [name, rename(name)])
  return pairs.length ? Object.fromEntries(pairs) : undefined
}

function renamesOf(resource: Resource, resources: Resources): Record<string, Rename> {
  const { families } = resource
  const renames = new Map<string, Rename>()
  for (const [id, family] of families) {
    const key = family.plural === 'ordinal' ? id.replace(/_ordinal$/, '') : id
    const texts = resources.textsOf(family, resource)
    const rename: Rename = {
      path: family.path,
      withoutCount: family.plainPath,
      arguments: renamed(variablesIn(texts), argumentNameOf),
      tags: renamed(numberedTagsIn(texts), tagNameOf),
    }
    if (key !== id && families.has(key)) {
      renames.set(key, { path: families.get(key)!.path, ...renames.get(key), ordinal: family.path })
    } else if (rename.arguments || rename.tags || rename.withoutCount || family.path.join('.') !== key) {
      renames.set(key, { ...renames.get(key), ...rename })
    }
    for (const [suffix, { path }] of family.forms) {
      if (suffix) renames.set(path.join('.'), { ...rename, form: { ...SUFFIX.exec(suffix)?.groups } })
    }
  }
  return Object.fromEntries(renames)
}

function messagesWith(syntax: RegExp, resources: Resources): { namespace: string; path: string }[] {
  const found = resources.all.flatMap((resource) =>
    [...resource.families.values()]
      .filter((family) => resources.textsOf(family, resource).some((text) => syntax.test(text)))
      .flatMap(({ path, plainPath }) => (plainPath ? [path, plainPath] : [path]))
      .map((path) => ({ namespace: resource.namespace || resources.defaultNamespace, path: path.join('.') })),
  )
  return [...new Map(found.map((one) => [`${one.namespace}:${one.path}`, one])).values()]
}

export function recordRenames(resources: Resources): ImportRecord {
  const { defaultNamespace, models } = resources
  const renames = models.map((model) => [model.namespace || defaultNamespace, renamesOf(model, resources)])
  const traits = {
    bareReference: messagesWith(BARE_REFERENCE, resources),
    namespacedReference: messagesWith(/\$t\([^:,()]{1,200}:/, resources),
    unescapedValue: messagesWith(/\{\{-/, resources),
  }
  return { format: 1, defaultNamespace, renames: Object.fromEntries(renames), traits }
}
