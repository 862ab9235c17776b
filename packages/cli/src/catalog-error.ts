import { formatProblem, type Problem } from './problem.js'

/**
 * Why an operation was refused. Nothing was written.
 *
 * @example
 * if (error instanceof CatalogError) for (const { file, line } of error.problems) annotate(file, line)
 */
export class CatalogError extends Error {
  override name = 'CatalogError'
  readonly problems: Problem[]

  constructor(problems: Problem[]) {
    super(problems.map(formatProblem).join('\n'))
    this.problems = problems
  }
}

export function invalidFile(file: string, message: string, fix: string, line?: number): CatalogError {
  return new CatalogError([{ severity: 'error', code: 'INVALID_FILE', file, line, message, fix }])
}

/** The problems of a `CatalogError`. Any other error is not the user's to mend, and is thrown on. */
export function problemsOf(error: unknown): Problem[] {
  if (error instanceof CatalogError) return error.problems
  throw error
}
