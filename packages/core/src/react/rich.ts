import { createElement, Fragment, type ReactElement, type ReactNode } from 'react'
import type { Tag } from '../root/catalog/tag.js'
import { markArguments } from './rich-arguments.js'
import { Marks } from './rich-marks.js'

type RichValue<T> = T extends Tag
  ? ReactElement | ((content: ReactNode) => ReactNode)
  : T extends Date | ((...args: never) => unknown)
    ? T
    : T extends object
      ? { [K in keyof T]: RichValue<T[K]> }
      : string extends T
        ? T | ReactElement | readonly ReactNode[]
        : T

/**
 * Calls a message with React elements where it takes text or tags. The translator decides where they stand.
 * A tag's element gets the tag's content as its children; a function is given that content. Nothing is
 * parsed as HTML.
 *
 * @example
 * // terms: icu('{name}, read the <link>terms</link>.')
 * rich(lang.terms, { name: <b>Ann</b>, link: <a href="/terms" /> })
 */
export function rich<Args extends unknown[]>(
  message: (...args: Args) => string,
  ...args: NoInfer<{ [K in keyof Args]: RichValue<Args[K]> }>
): ReactElement {
  const marks = new Marks()
  const call = (elementsAreTags: boolean): string =>
    message(...(markArguments(args as unknown[], marks, elementsAreTags) as Args))

  let text: string
  try {
    text = call(true)
  } catch (error) {
    if (!(error instanceof TypeError)) throw error
    // The message may have passed an element to what takes nothing but real strings, as `Intl.ListFormat` does.
    try {
      text = call(false)
    } catch {
      throw error
    }
  }
  // Children that are passed one by one need no keys.
  return createElement(Fragment, null, ...marks.toChildren(text))
}
