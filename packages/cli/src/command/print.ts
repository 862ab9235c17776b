import { CatalogError } from '../catalog-error.js'
import { formatProblem, printable, type Problem } from '../problem.js'
import type { Report, Written } from '../report.js'

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}

function printProblems(problems: Problem[], print: (text: string) => void): string {
  if (problems.length) print(problems.map(formatProblem).join('\n'))
  const errors = problems.filter(({ severity }) => severity === 'error').length
  return problems.length
    ? `${counted(errors, 'error')}, ${counted(problems.length - errors, 'warning')}`
    : 'no problems'
}

function printIgnored(ignored: string[]): void {
  if (ignored.length) console.log(printable(`Not catalogs: ${ignored.join(', ')}`))
}

export function printBuild({ languages, problems, ignored }: Report, out: string): void {
  const found = printProblems(problems, console.error)
  const list = languages.map(({ code, percent }) => (percent < 100 ? `${code} ${percent}%` : code)).join(', ')
  printIgnored(ignored)
  const messages = counted(languages[0]!.total, 'message')
  console.log(`Built ${messages} in ${counted(languages.length, 'language')} (${list}) to ${out}: ${found}.`)
}

export function printCheck({ languages, problems, ignored }: Report): void {
  const found = printProblems(problems, console.log)
  const width = Math.max(...languages.map(({ code }) => code.length))
  for (const { code, name, translated, missing, percent } of languages) {
    const share = `${percent.toFixed(1).padStart(5)}%`
    console.log(
      `${code.padEnd(width)}  ${share}  ${translated} translated, ${missing} missing  ${printable(name)}`,
    )
  }
  printIgnored(ignored)
  console.log(`Checked ${counted(languages.length, 'language')}: ${found}.`)
}

export function printWritten({ files, problems, ignored }: Written, out: string): void {
  const found = printProblems(problems, console.error)
  const messages = counted(
    files.reduce((sum, file) => sum + file.messages, 0),
    'message',
  )
  printIgnored(ignored)
  console.log(`Wrote ${messages} in ${counted(files.length, 'file')} to ${out}: ${found}.`)
}

/** The stack is shown only for a fault of ours: not for bad input, nor for what the system refused. */
export function printFailure(error: Error): void {
  if (error instanceof CatalogError) console.error(`${error.message}\nNothing was written.`)
  else console.error('syscall' in error ? `error: ${printable(error.message)}` : error)
}
