import { basename, dirname, relative, sep } from 'node:path'
import { encodedMappings, TraceMap, type SourceMapSegment } from '@jridgewell/trace-mapping'
import { readText } from '../catalogs/read-text.js'

/** One line of declarations. With an `origin`, it starts with the quoted key that is written there. */
export interface Line {
  text: string
  origin?: { file: string; line: number; key: string }
}

export function plain(text: string): Line[] {
  return text.split('\n').map((text) => ({ text }))
}

export function indented(lines: Line[]): Line[] {
  return lines.map((line) => ({ ...line, text: line.text && `  ${line.text}` }))
}

/** Puts text before the first line, and after the last. */
export function between(before: string, lines: Line[], after = ''): Line[] {
  return lines.map((line, at) => ({
    ...line,
    text: `${at ? '' : before}${line.text}${at === lines.length - 1 ? after : ''}`,
  }))
}

export function relativePath(folder: string, file: string): string {
  return relative(folder, file).split(sep).join('/')
}

/** Makes a function that finds a key's column. It searches on from the last one, since a file may be one line. */
function columnFinder(file: string): (line: number, key: string) => number {
  const lines = readText(file).split(/\r\n?|\n/)
  const searched = new Map<number, number>()
  return (line, key) => {
    const from = searched.get(line) ?? 0
    const column = lines[line]?.indexOf(key, from) ?? -1
    searched.set(line, column < 0 ? from : column + 1)
    return column < 0 ? from : column
  }
}

/** An editor stays in the declarations at a place that is mapped to a file which does not exist. */
const NO_FILE = '(no file)'

/**
 * An editor maps a place by the next segment at or after it. Go-to-definition asks for the outer ends of a key's
 * quotes and for the end of its line, so only those places lead to the JSON. TypeScript 7 also maps the edits of
 * Rename Symbol. Those must not reach the JSON, which may have changed since, and which no translation would follow.
 */
function declarationMap(file: string, lines: Line[]): string {
  const sources = [...new Set(lines.flatMap(({ origin }) => origin?.file ?? []))]
  const finders = sources.map(columnFinder)
  const toNoFile = (column: number): SourceMapSegment => [column, sources.length, 0, 0]
  const mappings = lines.map(({ text, origin }): SourceMapSegment[] => {
    if (!origin) return []
    const source = sources.indexOf(origin.file)
    const line = origin.line - 1
    const column = finders[source]!(line, origin.key)
    const start = text.indexOf(origin.key)
    const end = start + origin.key.length
    return [
      toNoFile(start - 1),
      [start, source, line, column],
      toNoFile(end - 1),
      [end, source, line, column + origin.key.length],
      toNoFile(text.length - 1),
      [text.length, source, line, column + origin.key.length],
    ]
  })
  const map = {
    version: 3 as const,
    file: basename(file),
    sources: [...sources.map((source) => relativePath(dirname(file), source)), NO_FILE],
    names: [],
  }
  return JSON.stringify({ ...map, mappings: encodedMappings(new TraceMap({ ...map, mappings })) })
}

/** The text of a `.d.ts` file, and of the map beside it that leads go-to-definition on to the JSON files. */
export function declarationFile(file: string, lines: Line[]): { code: string; map: string } {
  return {
    code: `${lines.map(({ text }) => text).join('\n')}\n//# sourceMappingURL=${basename(file)}.map\n`,
    map: `${declarationMap(file, lines)}\n`,
  }
}
