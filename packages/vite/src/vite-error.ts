import { relative } from 'node:path'
import { formatProblem, printable, readText, type Problem } from '@intl-state/cli/internal/build'
import type { ErrorPayload } from 'vite'

export type ViteError = Error & ErrorPayload['err']

const MOST_LISTED = 10
const FRAME_WIDTH = 120

/** A line for each problem, up to a screenful. */
export function listProblems(problems: Problem[], root: string): string {
  const lines = problems
    .slice(0, MOST_LISTED)
    .map((problem) => formatProblem({ ...problem, file: relative(root, problem.file) }))
  const rest = problems.length - lines.length
  return [...lines, ...(rest ? [`And ${rest} more, which \`intl-state check\` lists.`] : [])].join('\n')
}

function frameOf(file: string, line: number): string | undefined {
  let lines: string[]
  try {
    lines = readText(file).split(/\r\n?|\n/)
  } catch {
    // That it cannot be read may be the very problem.
    return undefined
  }
  const first = Math.max(line - 2, 1)
  return lines
    .slice(first - 1, line + 1)
    .map((text, at) => {
      const shown = printable(text.slice(0, FRAME_WIDTH).replaceAll('\t', '  '))
      return `${first + at === line ? '>' : ' '} ${`${first + at}`.padStart(5)} | ${shown}`
    })
    .join('\n')
}

/** An error that Vite shows with the first problem's file and line, in its overlay and in the terminal. */
export function viteError(problems: Problem[], root: string): ViteError {
  const { file, line } = problems[0]!
  return Object.assign(new Error(listProblems(problems, root)), {
    plugin: 'intl-state',
    // Where we noticed is of no use to whoever mends the file.
    stack: '',
    id: file,
    ...(line && { loc: { file, line, column: 1 }, frame: frameOf(file, line) }),
  })
}
