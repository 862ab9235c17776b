import { createElement, Fragment, isValidElement, type ReactElement, type ReactNode } from 'react'
import type { Tag } from '../root/tag.js'

type RichValue<T> = T extends Tag
  ? (content: ReactNode) => ReactNode
  : T extends Date | ((...args: never) => unknown)
    ? T
    : T extends object
      ? { [K in keyof T]: RichValue<T[K]> }
      : string extends T
        ? T | ReactElement
        : T

// A message only ever handles text: each element goes through it as a mark, and comes out as itself. The
// marks hold a secret that is never rendered, so no argument or translation can forge one. They are
// digits and noncharacters, which a change of case leaves alone.
const MARK = `\uFDD0${`${Math.random()}`.replace(/\D/g, '')}\uFDD1`
const MARKED = new RegExp(`${MARK}(\\d+)\uFDD2`)

function isPlain(value: unknown): value is object {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype
}

/**
 * Calls a message with React elements where it takes text, and components where it takes tags. The
 * translator decides where they stand. Nothing is parsed as HTML.
 *
 * @example
 * // terms: icu('{name}, read the <link>terms</link>.')
 * rich(lang.terms, { name: <b>Ann</b>, link: (text) => <a href="/terms">{text}</a> })
 */
export function rich<Args extends unknown[]>(
  message: (...args: Args) => string,
  ...args: NoInfer<{ [K in keyof Args]: RichValue<Args[K]> }>
): ReactElement {
  const nodes: ReactNode[] = []
  const toMark = (node: ReactNode): string => `${MARK}${nodes.push(node) - 1}\uFDD2`

  // Children that are passed one by one need no keys.
  const toElement = (text: string): ReactElement =>
    createElement(Fragment, null, ...text.split(MARKED).map((piece, at) => (at % 2 ? nodes[+piece] : piece)))

  const toText = (value: unknown, depth: number): unknown => {
    if (isValidElement(value)) return toMark(value)
    if (typeof value === 'function') return (content: string) => toMark(value(toElement(content)))
    // Deep enough for a list inside the values object, and no deeper: the app's own data may have cycles.
    if (depth > 1) return value
    if (Array.isArray(value)) return value.map((item) => toText(item, depth + 1))
    if (!isPlain(value)) return value
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toText(item, depth + 1)]))
  }

  return toElement(message(...((args as unknown[]).map((arg) => toText(arg, 0)) as Args)))
}
