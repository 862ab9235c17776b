import type { AnyNode, Program } from 'acorn'
import { full } from 'acorn-walk'
import { findProperties } from '../catalogs/key-places.js'

function declarationOf(name: string, { body }: Program): AnyNode | undefined {
  return body
    .flatMap((node): AnyNode[] => (node.type === 'VariableDeclaration' ? node.declarations : [node]))
    .find((node) => 'id' in node && node.id?.type === 'Identifier' && node.id.name === name)
}

function wordsIn(code: AnyNode): string {
  const pieces: [start: number, text: string][] = []
  full(code, (node) => {
    if (node.type === 'TemplateElement') pieces.push([node.start, node.value.cooked ?? ''])
    if (node.type === 'Literal' && typeof node.value === 'string') pieces.push([node.start, node.value])
  })
  return pieces
    .sort(([a], [b]) => a - b)
    .map(([, text]) => text)
    .join('…')
}

/**
 * Makes a function that gives the words of a function message: the strings that are written in it, joined by
 * "…". Unlike its code, they stay the same when the file is formatted or a parameter is renamed.
 */
export function functionWords(bundle: string): (path: string[]) => string {
  const { program, propertyAt } = findProperties(bundle)
  return function wordsAt(path) {
    const value = propertyAt(path)?.value
    const code = value?.type === 'Identifier' ? declarationOf(value.name, program) : value
    return code ? wordsIn(code) : ''
  }
}
