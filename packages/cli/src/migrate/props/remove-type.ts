import type { Node } from 'oxc-parser'
import type { Rewrite } from '../rewrite.js'

/** Takes a type out of an intersection or a list of `extends`. One that stands alone becomes `object`. */
export function removeType({ source, editor }: Rewrite, type: Node): void {
  const parent = source.parentOf(type)
  const list: Node[] =
    parent.type === 'TSIntersectionType'
      ? parent.types
      : parent.type === 'TSInterfaceDeclaration'
        ? parent.extends
        : []
  if (!list.length) return editor.replace(type, ['object'])
  const at = list.indexOf(type)
  const isBare = (one: Node | undefined): boolean =>
    !!one && !/[()]/.test(source.code.slice(Math.min(one.end, type.end), Math.max(one.start, type.start)))
  if (isBare(list[at - 1])) editor.replace({ start: list[at - 1]!.end, end: type.end }, [])
  else if (isBare(list[at + 1])) editor.replace({ start: type.start, end: list[at + 1]!.start }, [])
  else if (parent.type === 'TSInterfaceDeclaration') {
    editor.replace({ start: (parent.typeParameters ?? parent.id).end, end: type.end }, [])
  }
  editor.replace(type, ['object'])
}
