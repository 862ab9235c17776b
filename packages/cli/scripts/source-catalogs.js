import { readdirSync, readFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { parse } from 'jsonc-parser'

function readJson(file) {
  const bytes = readFileSync(file)
  return parse(new TextDecoder({ 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0]]).decode(bytes))
}

/** Lists each text with its key. FormatJS's `{ defaultMessage }` is one text. */
export function leavesOf(json, path = []) {
  const isDescriptor =
    !!json?.defaultMessage && Object.keys(json).every((key) => /^(defaultMessage|description|id)$/.test(key))
  const value = isDescriptor ? json.defaultMessage : json
  if (typeof value !== 'object') return value === undefined ? [] : [[path.join('.'), `${value}`]]
  return Object.entries(value ?? {}).flatMap(([key, child]) => leavesOf(child, [...path, key]))
}

/**
 * Reads a folder as i18next's `resources`: by language, then by namespace. It shares no code with the command,
 * so that a file that the command passes over or misreads shows as a difference.
 */
export function readResources(dir, { resources: file, namespace: own }) {
  if (file) return readJson(file)
  const resources = {}
  for (const path of readdirSync(dir, { recursive: true }).sort()) {
    const [name, ...namespace] = path.replace(/\.json$/, '').split(sep)
    if (!path.endsWith('.json') || !/^[a-z]{2,3}([-_]\w+)*$/i.test(name)) continue
    const messages = readJson(join(dir, path))
    delete messages.$
    ;(resources[name.replaceAll('_', '-')] ??= {})[namespace.join('/') || own] = messages
  }
  return resources
}

/** Each language's texts of one namespace, by key. */
export function textsIn(resources, namespace) {
  return new Map(Object.entries(resources).map(([code, all]) => [code, new Map(leavesOf(all[namespace]))]))
}
