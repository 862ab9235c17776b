import {
  cloneElement,
  createElement,
  Fragment,
  isValidElement,
  type ReactElement,
  type ReactNode,
} from 'react'
import type { Marks } from './rich-marks.js'

const VOID_ELEMENT = /^(area|br|col|embed|hr|img|input|source|track|wbr)$/

function isPlain(value: unknown): value is object {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype
}

function wrap(element: ReactElement, content: ReactNode): ReactNode {
  if (content === undefined) return element
  // React throws for text inside `<br>`, and a translation may put some there.
  const isVoid = typeof element.type === 'string' && VOID_ELEMENT.test(element.type)
  return isVoid ? createElement(Fragment, null, element, content) : cloneElement(element, undefined, content)
}

/** Only the message knows whether an element is a tag or a value, so this can be called, and read as text. */
function tagOrText(element: ReactElement, name: string, marks: Marks): unknown {
  const tag = (content = ''): string => marks.add(name, wrap(element, marks.toContent(`${content}`)))
  const toText = (): string => marks.add(name, element)
  return Object.setPrototypeOf(Object.assign(tag, { toString: toText, valueOf: toText }), String.prototype)
}

/**
 * Replaces the elements and components among a message's arguments by what makes marks of them. Without
 * `elementsAreTags`, each element is a real string.
 */
export function markArguments(args: unknown[], marks: Marks, elementsAreTags: boolean): unknown[] {
  function markList(list: unknown[], name: string, depth: number): unknown[] {
    const items = list.map((item, at) =>
      isValidElement(item)
        ? marks.add(`${name}.${item.key ?? at}`, item)
        : mark(item, `${name}.${at}`, depth),
    )
    if (!list.flat().some(isValidElement)) return items
    // A message may go through the items, or show them all at once: then React joins them, with no commas.
    const toText = (): string => marks.add(name, createElement(Fragment, null, ...(list as ReactNode[])))
    return Object.defineProperty(items, 'toString', { value: toText })
  }

  function mark(value: unknown, name: string, depth: number): unknown {
    if (isValidElement(value)) return elementsAreTags ? tagOrText(value, name, marks) : marks.add(name, value)
    if (typeof value === 'function')
      return (content = '') => marks.add(name, value(marks.toContent(`${content}`)))
    // Deep enough for a list inside the values object, and no deeper: the app's own data may have cycles.
    if (depth > 1) return value
    if (Array.isArray(value)) return markList(value, name, depth + 1)
    if (!isPlain(value)) return value
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [key, mark(item, `${name}.${key}`, depth + 1)]),
    )
  }

  return args.map((arg, at) => mark(arg, `${at}`, 0))
}
