import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { parse, type AnyNode, type Program, type Property } from 'acorn'
import { ancestor } from 'acorn-walk'
import type { Place } from './tree.js'
import { shownPath, type Bundle } from './bundle-script.js'

export function keyOf({ key, computed }: Pick<Property, 'key' | 'computed'>): string | undefined {
  if (key.type === 'Literal') return `${key.value}`
  return key.type === 'Identifier' && !computed ? key.name : undefined
}

/** Parses a bundle, and makes a function that finds the property which a key of its catalog is written as. */
export function findProperties(code: string): {
  program: Program
  propertyAt: (path: string[]) => Property | undefined
} {
  const properties = new Map<string, Property>()
  const program = parse(code, { ecmaVersion: 'latest', sourceType: 'module', locations: true })
  ancestor(program, {
    Property(property, _, ancestors) {
      const path = (ancestors as AnyNode[]).flatMap((node) => (node.type === 'Property' ? [keyOf(node)] : []))
      // The entry comes last in a bundle, so its keys win over those of what it imports.
      properties.set(JSON.stringify(path), property as Property)
    },
  })
  // A group may be written apart from its catalog, where its keys have a shorter path.
  const propertyAt = (path: string[]): Property | undefined =>
    path.map((_, from) => properties.get(JSON.stringify(path.slice(from)))).find(Boolean)
  return { program, propertyAt }
}

/** Makes a function that finds where a key of a script is written. A computed key gets its group's line. */
export function keyPlaces(file: string, { code, sourceMap }: Bundle): (path: string[]) => Place {
  const { propertyAt } = findProperties(code)
  const map = new TraceMap(sourceMap)
  const files = new Map(map.sources.map((source) => [source, shownPath(file, decodeURI(source ?? ''))]))

  return function placeOf(path): Place {
    const position = propertyAt(path)?.key.loc?.start
    if (!position) return path.length ? placeOf(path.slice(0, -1)) : { line: 1 }
    const { source, line } = originalPositionFor(map, position)
    return { file: files.get(source), line: line ?? 1 }
  }
}
