import { formatProblem, type Problem } from '../../problem.js'

/** Up to so many problems are all printed. */
const FEW = 20
const MOST_ERRORS = 60
const SAMPLES_OF_A_KIND = 3

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`
}

function isError({ severity }: Problem): boolean {
  return severity === 'error'
}

/** Errors first, and the largest kind first among each. */
function byKind(problems: Problem[]): Problem[][] {
  const kinds = new Map<string, Problem[]>()
  for (const problem of problems) {
    const id = `${problem.severity} ${problem.code}`
    if (!kinds.has(id)) kinds.set(id, [])
    kinds.get(id)!.push(problem)
  }
  return [...kinds.values()].sort(
    (a, b) => Number(isError(b[0]!)) - Number(isError(a[0]!)) || b.length - a.length,
  )
}

function countLines(kinds: Problem[][]): string[] {
  return kinds.map(
    (kind) =>
      `${kind.length.toLocaleString('en').padStart(7)}  ${kind[0]!.severity.padEnd(7)}  ${kind[0]!.code}`,
  )
}

/** The first errors, and the first few of every kind. */
function mostPressing(problems: Problem[], kinds: Problem[][]): Problem[] {
  const errors = problems.filter(isError).slice(0, MOST_ERRORS)
  // A language that is not read shows nowhere else.
  const samples = kinds.flatMap((kind) =>
    kind.slice(0, kind[0]!.code === 'IGNORED_FILE' ? FEW : SAMPLES_OF_A_KIND),
  )
  return [...new Set([...errors, ...samples])]
}

/** How many errors and warnings there are, in words. */
export function sumOf(problems: Problem[]): string {
  if (!problems.length) return 'no problems'
  const errors = problems.filter(isError).length
  return `${counted(errors, 'error')}, ${counted(problems.length - errors, 'warning')}`
}

/**
 * Prints problems, and gives their sum in words. With `more`, which says how to get them all, many are cut
 * to a screenful.
 */
export function printProblems(problems: Problem[], print: (text: string) => void, more?: string): string {
  if (!problems.length) return sumOf(problems)
  const kinds = byKind(problems)
  if (problems.length <= FEW) print(problems.map(formatProblem).join('\n'))
  else if (!more) print([...problems.map(formatProblem), ...countLines(kinds)].join('\n'))
  else {
    const shown = mostPressing(problems, kinds)
    const rest = problems.length - shown.length
    const hint = rest ? [`${rest.toLocaleString('en')} more not shown. ${more}`] : []
    print([...countLines(kinds), ...shown.map(formatProblem), ...hint].join('\n'))
  }
  return sumOf(problems)
}
