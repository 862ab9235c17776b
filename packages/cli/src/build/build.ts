import { invalidFile } from '../catalog-error.js'
import { isInside } from '../is-inside.js'
import type { Problem } from '../problem.js'
import type { Report } from '../report.js'
import { findLanguage } from '../catalogs/language-codes.js'
import { coverageOf } from '../check/coverage.js'
import { readProject } from '../check/read-project.js'
import type { ReviewOptions } from '../check/review-options.js'
import { findFiles } from '../catalogs/find-files.js'
import type { SourceOptions } from '../catalogs/read-languages.js'
import type { OutdatedOptions } from '../track/omit-outdated.js'
import { WorkCache } from '../work-cache.js'
import { bundlerFiles } from './bundler-files.js'
import { compileLanguage, type BuiltLanguage } from './compile-language.js'
import { entryFiles } from './entry-files.js'
import { DEFAULT_KEEP_BUILDS, keptBuilds } from './kept-builds.js'
import { moduleFiles } from './module-files.js'
import { pseudoLanguage, pseudoModuleCode } from './pseudo-language.js'
import { shippedLanguages } from './shipped-languages.js'
import { writeOutput } from './write-output.js'

export interface BuildOptions extends SourceOptions, ReviewOptions, OutdatedOptions {
  /** The folder to build into. */
  out: string
  /**
   * Builds the folder that an app's bundler imports, with the loader `languages.js`. It has no manifest, and no
   * hashed or compressed copies, which are for a folder that is served as it is.
   */
  forBundler?: boolean
  /** Adds a pseudo-language, such as `en-XA`: the default one, accented and lengthened. */
  pseudo?: boolean
  /** Makes the default language's text the translation, wherever a JSON catalog has none. */
  fillGaps?: boolean
  /** How many earlier builds keep their modules in `out`, for tabs that are still open. 5 by default. */
  keepBuilds?: number
}

// Enough languages to keep esbuild's threads busy. With all of them, memory would grow with their number.
const AT_ONCE = 4

/**
 * Builds, and also gives every file that the scripts import, for a watcher. Later builds do not keep the
 * modules of a draft, which is never deployed.
 */
export async function buildFolder(
  options: BuildOptions,
  { isDraft = true, cache: watcherCache }: { isDraft?: boolean; cache?: WorkCache } = {},
): Promise<[report: Report, inputs: string[]]> {
  const { dir, out, keepBuilds = DEFAULT_KEEP_BUILDS } = options
  if (!Number.isInteger(keepBuilds) || keepBuilds < 0) {
    throw new RangeError(`keepBuilds must be a whole number, 0 or more, and not ${keepBuilds}.`)
  }
  if (isInside(out, dir) && isInside(dir, out)) {
    throw invalidFile(out, 'The output would mix with the language files.', 'Give --out another folder.')
  }
  const files = findFiles(dir).filter(({ file }) => isInside(out, dir) || !isInside(out, file))
  const { languages, ignored } = await readProject(options, files, watcherCache)
  const cache = watcherCache ?? new WorkCache()
  const base = languages[0]!
  const shipped = shippedLanguages(languages, { fillGaps: options.fillGaps }, cache)
  const built: BuiltLanguage[] = []
  for (let at = 0; at < shipped.length; at += AT_ONCE) {
    const batch = shipped.slice(at, at + AT_ONCE)
    built.push(...(await Promise.all(batch.map((language) => compileLanguage(language, base, cache)))))
  }
  const coverage = languages.map((language) => coverageOf(language, languages))

  if (options.pseudo) {
    const pseudo = pseudoLanguage(base)
    if (findLanguage(pseudo.code, languages)) {
      throw invalidFile(
        dir,
        `"${pseudo.code}" is the code of the pseudo-language.`,
        'Remove its files, or --pseudo.',
      )
    }
    built.push(await compileLanguage(pseudo, base, cache, pseudoModuleCode))
    coverage.push({ ...coverage[0]!, code: pseudo.code, name: pseudo.name })
  }

  let warnings: Problem[]
  if (options.forBundler) {
    // A package.json in the folder would hide the app's .babelrc from these files, and Jest could not read them.
    warnings = writeOutput(out, bundlerFiles(built, base, out), { marksModules: false })
  } else {
    const modules = built.flatMap(({ modules }) => modules)
    const kept = keptBuilds(out, modules, keepBuilds, isDraft)
    const output = [...(await moduleFiles(modules, out, cache)), kept.record, ...entryFiles(built, base, out)]
    warnings = writeOutput(out, output, { kept: kept.paths })
  }
  return [
    {
      languages: coverage,
      problems: [...languages.flatMap(({ problems }) => problems), ...warnings],
      ignored,
    },
    languages.flatMap(({ catalogs }) => [...catalogs.values()].flatMap(({ script }) => script?.inputs ?? [])),
  ]
}

/**
 * Compiles a folder of language files into modules, a manifest and types. A broken translation is reported
 * and left out. An unreadable file or a broken default language rejects with a `CatalogError`.
 *
 * @example
 * const { problems } = await build({ dir: 'locale', out: 'dist/lang' })
 */
export async function build(options: BuildOptions): Promise<Report> {
  const [report] = await buildFolder(options, { isDraft: false })
  return report
}
