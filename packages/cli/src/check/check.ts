import { join } from 'node:path'
import { modulePath } from '@intl-state/core/internal/build'
import { problemsOf } from '../catalog-error.js'
import { unusedKeys, type UnusedKeyOptions } from '../app-code/unused-keys.js'
import type { Problem } from '../problem.js'
import type { Report } from '../report.js'
import { readLanguages, type SourceOptions } from '../catalogs/read-languages.js'
import { messagesOf, nodeAt } from '../catalogs/tree.js'
import { recordProblems } from '../track/record-problems.js'
import { coverageOf, missingMessages } from './coverage.js'
import { reviewLanguages, type ReviewedLanguage } from './review-languages.js'
import type { ReviewOptions } from './review-options.js'

export interface CheckOptions extends SourceOptions, ReviewOptions, UnusedKeyOptions {
  /** From 0 to 100. A language with a smaller share of the messages is an error. */
  minCoverage?: number
  /** Makes `ok` false for a warning too. */
  strict?: boolean
}

function fileOf({ code, catalogs }: ReviewedLanguage, namespace: string, dir: string): string {
  return catalogs.get(namespace)?.file ?? join(dir, `${modulePath(code, namespace)}.json`)
}

function missingKeys(language: ReviewedLanguage, languages: ReviewedLanguage[], dir: string): Problem[] {
  const broken = new Set(
    language.problems.filter(({ severity }) => severity === 'error').map(({ file, key }) => `${file} ${key}`),
  )
  return [...missingMessages(language, languages)].flatMap(([namespace, missing]) => {
    const file = fileOf(language, namespace, dir)
    const tree = language.catalogs.get(namespace)?.tree
    return [...messagesOf(missing)].flatMap(([path, original]): Problem | [] => {
      const key = path.join('.')
      if (broken.has(`${file} ${key}`)) return []
      const nearest = path.map((_, cut) => nodeAt(tree, path.slice(0, path.length - cut))).find(Boolean)
      return {
        severity: 'warning',
        code: 'MISSING_KEY',
        file: nearest?.file ?? file,
        line: nearest?.line ?? 1,
        language: language.code,
        key,
        message: 'Not translated.',
        fix: `Translate it from ${original.file ?? fileOf(languages[0]!, namespace, dir)}:${original.line}.`,
      }
    })
  })
}

async function inspect(options: CheckOptions): Promise<Report> {
  const { dir, minCoverage = 0 } = options
  const { languages: read, failures, warnings, ignored } = await readLanguages(options)
  const reviewed = reviewLanguages(read, options)
  const languages = reviewed.map((language) => coverageOf(language, reviewed))
  const problems = reviewed.flatMap((language, at): Problem[] => {
    const found = [...language.problems, ...missingKeys(language, reviewed, dir)]
    const { missing, total, percent } = languages[at]!
    const wanted = Math.ceil((minCoverage * total) / 100 - 1e-9) - (total - missing)
    if (wanted <= 0) return found
    return found.concat({
      severity: 'error',
      code: 'LOW_COVERAGE',
      file: language.catalogs.get('')?.file ?? join(dir, language.code),
      language: language.code,
      message: `Coverage is ${percent}%, below ${minCoverage}%.`,
      fix: `Translate ${wanted} more.`,
    })
  })
  const unused = await unusedKeys(reviewed, options)
  const ofRecord = recordProblems(dir, reviewed)
  return { languages, problems: [...failures, ...warnings, ...problems, ...ofRecord, ...unused], ignored }
}

/**
 * Finds what is wrong, missing or out of date in a folder of language files, and writes nothing. `ok` is false
 * if any problem is an error. With `strict`, it is false if there is any problem.
 *
 * @example
 * const { ok, problems } = await check({ dir: 'locale', minCoverage: 90 })
 */
export async function check(options: CheckOptions): Promise<Report & { ok: boolean }> {
  const { minCoverage = 0, strict } = options
  if (!(minCoverage >= 0 && minCoverage <= 100)) throw new RangeError('minCoverage must be from 0 to 100.')
  const report = await inspect(options).catch((error) => ({
    languages: [],
    problems: problemsOf(error),
    ignored: [],
  }))
  return { ok: report.problems.every(({ severity }) => severity === 'warning' && !strict), ...report }
}
