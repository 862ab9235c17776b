import { getSystemErrorMap } from 'node:util'
import { CatalogError } from '../../catalog-error.js'
import { formatProblem, printable, type Problem } from '../../problem.js'
import type { Coverage, Report, Written } from '../../report.js'
import { counted, printProblems, sumOf } from './print-problems.js'

const MOST_ROWS = 12
const IN_A_ROW = 6
const MOST_IGNORED = 10

function printIgnored(ignored: string[]): void {
  if (!ignored.length) return
  const rest = ignored.length > MOST_IGNORED ? `, and ${ignored.length - MOST_IGNORED} more` : ''
  console.log(printable(`Not catalogs: ${ignored.slice(0, MOST_IGNORED).join(', ')}${rest}`))
}

function printCoverage(languages: Coverage[], isWhole: boolean): void {
  const width = Math.max(...languages.map(({ code }) => code.length))
  const share = ({ code, percent }: Coverage): string =>
    `${code.padEnd(width)}  ${percent.toFixed(1).padStart(5)}%`
  if (isWhole || languages.length <= MOST_ROWS) {
    for (const language of languages) {
      const { name, translated, missing } = language
      console.log(`${share(language)}  ${translated} translated, ${missing} missing  ${printable(name)}`)
    }
    return
  }
  for (let at = 0; at < languages.length; at += IN_A_ROW) {
    console.log(
      languages
        .slice(at, at + IN_A_ROW)
        .map(share)
        .join('    '),
    )
  }
}

/** A problem that an edit only moved to another line is not new. */
function newProblems(problems: Problem[], earlier: Problem[]): Problem[] {
  const idOf = (problem: Problem): string => formatProblem({ ...problem, line: undefined })
  const known = new Set(earlier.map(idOf))
  return problems.filter((problem) => !known.has(idOf(problem)))
}

/** What the `earlier` build already said is only counted, so that it does not bury what an edit broke. */
export function printBuild({ languages, problems, ignored }: Report, out: string, earlier?: Report): void {
  const more = 'Run "intl-state check --all" for all of them.'
  printProblems(newProblems(problems, earlier?.problems ?? []), console.error, more)
  const found = sumOf(problems)
  const list = languages.map(({ code, percent }) => (percent < 100 ? `${code} ${percent}%` : code)).join(', ')
  const missing = languages.reduce((sum, language) => sum + language.missing, 0)
  const gaps = `${counted(missing, 'translation')} missing`
  if (missing && problems.length && !earlier) console.error(`${gaps}. "intl-state check" tells more.`)
  printIgnored(ignored.filter((file) => !earlier?.ignored.includes(file)))
  const built = `${counted(languages[0]!.total, 'message')} in ${counted(languages.length, 'language')}`
  console.log(`Built ${built} (${list}) to ${out}: ${missing && !problems.length ? gaps : found}.`)
}

export function printCheck({ languages, problems, ignored }: Report, isWhole = false): void {
  const found = printProblems(problems, console.log, isWhole ? undefined : 'Add --all for all of them.')
  printCoverage(languages, isWhole)
  printIgnored(ignored)
  console.log(`Checked ${counted(languages.length, 'language')}: ${found}.`)
}

export function printWritten({ files, problems, ignored }: Written, out: string): void {
  const found = printProblems(problems, console.error)
  const messages = files.reduce((sum, file) => sum + file.messages, 0)
  printIgnored(ignored)
  console.log(
    `Wrote ${counted(messages, 'message')} in ${counted(files.length, 'file')} to ${out}: ${found}.`,
  )
}

function systemMessage({ errno = 0, path, message }: NodeJS.ErrnoException): string {
  const [, reason] = getSystemErrorMap().get(errno) ?? []
  if (!reason || !path) return `error: ${message}`
  return `${path}: error: The system refused: ${reason}. Check the path, its permissions and the free space.`
}

/** The stack is shown only for a fault of ours: not for bad input, nor for what the system refused. */
export function printFailure(error: Error): void {
  if (error instanceof CatalogError) console.error(`${error.message}\nNothing was written.`)
  else console.error('syscall' in error ? printable(systemMessage(error as NodeJS.ErrnoException)) : error)
}
