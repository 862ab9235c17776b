import { invalidFile } from '../catalog-error.js'
import { MAX_DEPTH } from '../limits.js'
import type { Problem } from '../problem.js'
import type { Group, Node } from './tree.js'
import { bundleScript, type Bundle, type BundleOptions } from './bundle-script.js'
import { keyPlaces } from './key-places.js'
import { readText } from './read-text.js'
import { icuSourceOf, runScript } from './run-script.js'

export interface Script extends Bundle {
  exportName: 'default' | 'messages'
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

/** Runs a TypeScript or JavaScript file to see its catalog. One that exports none gives nothing. */
export async function readScript(
  file: string,
  options?: BundleOptions,
): Promise<{ tree: Group; script: Script; problems: Problem[] } | undefined> {
  if (!readText(file).trim()) throw invalidFile(file, 'The file is empty.', 'Export a catalog, or remove it.')
  const bundle = await bundleScript(file, options)
  const exported = await runScript(bundle.code).catch((cause) => {
    const message = `The file failed when it was run: ${cause?.errors?.[0]?.text ?? cause}.`
    throw invalidFile(file, message, 'It must load in both Node and a browser, with no top-level await.')
  })
  const exportName = (['default', 'messages'] as const).find((name) => isObject(exported[name]))
  if (!exportName || Array.isArray(exported[exportName])) return undefined
  const placeOf = keyPlaces(file, bundle)

  function toNode(value: unknown, path: string[]): Node {
    const place = placeOf(path)
    if (value == null) return { kind: 'none', text: '', ...place }
    if (typeof value === 'function') {
      const text = icuSourceOf(value)
      return { kind: text === undefined ? 'function' : 'icu', text: text ?? '', ...place }
    }
    if (!isObject(value)) return { kind: 'text', text: String(value), ...place }
    if (path.length >= MAX_DEPTH) {
      throw invalidFile(
        file,
        `Groups are nested over ${MAX_DEPTH} deep, or in a circle.`,
        'Flatten them.',
        place.line,
      )
    }
    const children = Object.entries(value).map(
      ([key, child]) => [key, toNode(child, [...path, key])] as const,
    )
    return { kind: 'group', isList: Array.isArray(value), children: new Map(children), ...place }
  }

  const tree = toNode(exported[exportName], []) as Group
  return { tree, script: { ...bundle, exportName }, problems: bundle.problems }
}
