import type MagicString from 'magic-string'
import type { Span } from 'oxc-parser'
import { startsWith, type Path } from '../locate-key.js'

/** A property of an object, in JSON or in a script. `items` are the properties of its value, if that is an object. */
export interface Item extends Span {
  key?: string
  items?: Item[]
}

const LINE_REST = /[ \t]*(\/\/[^\r\n]*|\/\*(?:(?!\*\/).)*\*\/)?[ \t]*(?:\r\n?|\n)/y
const COMMENT_LINE = /^[ \t]*(\/\/.*|\/\*(?:(?!\*\/).)*\*\/)[ \t]*$/

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset
  return pattern.exec(text)
}

/** Where an item ends with its comma. The last item of an object may have none. */
function afterComma(text: string, { end }: Span): number {
  const blank = /(?:\s|\/\/[^\r\n]*|\/\*[^]*?\*\/)*/y
  const next = end + matchAt(blank, text, end)![0].length
  return text[next] === ',' ? next + 1 : end
}

function lineStart(text: string, offset: number): number {
  let start = offset
  while (start && !/[\r\n]/.test(text[start - 1]!)) start--
  return start
}

function beforeSpaces(text: string, offset: number): number {
  let start = offset
  while (/[ \t]/.test(text[start - 1] ?? '')) start--
  return start
}

/** The whole lines of an item that has its lines to itself, and the comment that ends them. */
function ownLines(text: string, item: Span): (Span & { comment?: string }) | undefined {
  const start = beforeSpaces(text, item.start)
  const rest = matchAt(LINE_REST, text, afterComma(text, item))
  if (!rest || !/[\r\n]/.test(text[start - 1] ?? '')) return undefined
  return { start, end: rest.index + rest[0].length, comment: rest[1] }
}

/** The comments directly above an item and at the end of its line, and where the first of them starts. */
export function commentsOf(text: string, item: Span): { start: number; comments: string[] } {
  const lines = ownLines(text, item)
  const comments = lines?.comment ? [lines.comment] : []
  let start = lines?.start ?? item.start
  while (lines && start) {
    const end = start - (text.startsWith('\r\n', start - 2) ? 2 : 1)
    const comment = COMMENT_LINE.exec(text.slice(lineStart(text, end), end))?.[1]
    if (!comment) break
    comments.unshift(comment)
    start = lineStart(text, end)
  }
  return { start, comments }
}

export interface Cut {
  paths: Path[]
  /** Where the items are going, if they move. The groups on the way there stay, and the items take their comments. */
  targets?: Path[]
}

/** Takes items out of an object, with each group that they leave empty. */
export function cutItems(edited: MagicString, items: Item[], { paths, targets }: Cut): void {
  const text = edited.original
  const ids = new Set(paths.map((path) => JSON.stringify(path)))

  function goes({ key = '', items }: Item, above: Path): boolean {
    const path = [...above, key]
    if (ids.has(JSON.stringify(path))) return true
    const isNeeded = targets?.some((target) => startsWith(target, path))
    return !isNeeded && !!items?.length && items.every((item) => goes(item, path))
  }

  function cutOne(item: Item, isAtEnd: boolean, isMoved: boolean): void {
    const lines = ownLines(text, item)
    const end = afterComma(text, item)
    if (lines) edited.remove(isMoved ? commentsOf(text, item).start : lines.start, lines.end)
    else if (isAtEnd) edited.remove(beforeSpaces(text, item.start), end)
    else edited.remove(item.start, end + matchAt(/[ \t]*/y, text, end)![0].length)
  }

  function cutFrom(items: Item[], above: Path): void {
    const staying = new Set(items.filter((item) => !goes(item, above)))
    const [last, lastStaying] = [items.at(-1), [...staying].at(-1)]
    for (const item of items) {
      const path = [...above, item.key ?? '']
      if (staying.has(item)) cutFrom(item.items ?? [], path)
      else cutOne(item, item.start > (lastStaying?.start ?? -1), !!targets && ids.has(JSON.stringify(path)))
    }
    if (last && lastStaying && last !== lastStaying && afterComma(text, last) === last.end) {
      edited.remove(afterComma(text, lastStaying) - 1, afterComma(text, lastStaying))
    }
  }
  cutFrom(items, [])
}

export function itemAt<T extends Item & { items?: T[] }>(items: T[], path: Path): T | undefined {
  const item = items.findLast(({ key }) => key === path[0])
  return path.length > 1 ? itemAt<T>(item?.items ?? [], path.slice(1)) : item
}

/** The indentation of the line that an offset is on. */
export function indentAt(text: string, offset: number): string {
  return matchAt(/[ \t]*/y, text, lineStart(text, offset))![0]
}

/** Moves the later lines of a text from one indentation to another. */
export function reindent(text: string, from: string, to: string): string {
  return text.replace(new RegExp(`([\\r\\n])${from}(?![\\r\\n])`, 'g'), `$1${to}`)
}
