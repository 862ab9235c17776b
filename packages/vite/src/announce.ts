import { coverageOf, writeVirtualTypes, type Problem } from '@intl-state/cli/internal/build'
import type { Logger } from 'vite'
import type { Catalogs, Project } from './project.js'
import { listProblems } from './vite-error.js'

export function problemsIn({ languages }: Catalogs): Problem[] {
  return languages.flatMap(({ problems }) => problems)
}

/** The app runs without its types, so a folder that is read-only is no reason to stop. */
export function writeTypes({ dir, root }: Project, { languages }: Catalogs, logger: Logger): void {
  try {
    writeVirtualTypes(languages, dir, root)
  } catch (error) {
    logger.warn(`[intl-state] Could not write the types: ${(error as Error).message}`)
  }
}

/** Says what will not be translated. With nothing of that kind, it says nothing. */
export function logProblems({ root }: Project, catalogs: Catalogs, logger: Logger): void {
  const { languages } = catalogs
  const problems = problemsIn(catalogs)
  const errors = problems.filter(({ severity }) => severity === 'error')
  const incomplete = languages
    .map((language) => coverageOf(language, languages))
    .filter(({ missing }) => missing)
    .map(({ code, percent }) => `${code} ${percent}%`)
  const warnings = problems.length - errors.length
  const lines = [
    // A few warnings are worth reading, such as one for a file that is not taken for a language.
    listProblems(warnings > 3 ? errors : problems, root),
    warnings > 3 && `${warnings} warnings, which \`intl-state check\` lists.`,
    incomplete.length && `Not fully translated: ${incomplete.join(', ')}.`,
  ].filter(Boolean)
  if (lines.length) logger.warn(`[intl-state] ${lines.join('\n')}`)
}
