import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import type { Node, ObjectProperty } from 'oxc-parser'
import type { Syntax } from '../app-code/syntax.js'
import type { Place } from './tree.js'
import { shownPath, type Bundle } from './bundle-script.js'

export function keyOf({ key, computed }: Pick<ObjectProperty, 'key' | 'computed'>): string | undefined {
  if (key.type === 'Literal') return `${key.value}`
  return key.type === 'Identifier' && !computed ? key.name : undefined
}

/** Makes a function that finds the property of a bundle which a key of its catalog is written as. */
export function findProperties({ nodes, parentOf }: Syntax): (path: string[]) => ObjectProperty | undefined {
  function pathOf(property: Node): (string | undefined)[] {
    const path = []
    for (let node = property; node; node = parentOf(node))
      if (node.type === 'Property') path.unshift(keyOf(node))
    return path
  }

  const written = nodes.filter(
    (node): node is ObjectProperty => node.type === 'Property' && parentOf(node).type === 'ObjectExpression',
  )
  // The entry comes last in a bundle, so its keys win over those of what it imports.
  written.sort((a, b) => a.start - b.start)
  const properties = new Map(written.map((property) => [JSON.stringify(pathOf(property)), property]))
  // A group may be written apart from its catalog, where its keys have a shorter path.
  return (path) => path.map((_, from) => properties.get(JSON.stringify(path.slice(from)))).find(Boolean)
}

/** Makes a function that turns an offset into the line and column that a source map takes. */
function positionFinder(code: string): (offset: number) => { line: number; column: number } {
  const starts = [0, ...Array.from(code.matchAll(/\n/g), ({ index }) => index + 1)]
  return (offset) => {
    let [first, last] = [0, starts.length - 1]
    while (first < last) {
      const middle = Math.ceil((first + last) / 2)
      if (starts[middle]! <= offset) first = middle
      else last = middle - 1
    }
    return { line: first + 1, column: offset - starts[first]! }
  }
}

/** Makes a function that finds where a key of a script is written. A computed key gets its group's line. */
export function keyPlaces(file: string, bundle: Bundle): (path: string[]) => Place {
  const propertyAt = findProperties(bundle.parse())
  const positionOf = positionFinder(bundle.code)
  const map = new TraceMap(bundle.sourceMap)
  const files = new Map(map.sources.map((source) => [source, shownPath(file, decodeURI(source ?? ''))]))

  return function placeOf(path): Place {
    const property = propertyAt(path)
    if (!property) return path.length ? placeOf(path.slice(0, -1)) : { line: 1 }
    const { source, line } = originalPositionFor(map, positionOf(property.key.start))
    return { file: files.get(source), line: line ?? 1 }
  }
}
