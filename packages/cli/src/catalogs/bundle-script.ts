import { realpathSync } from 'node:fs'
import { dirname, extname, join, relative, resolve } from 'node:path'
import { build, type BuildFailure, type Loader, type Message, type Plugin } from 'esbuild'
import { loadParser } from '../app-code/parse-code.js'
import { syntaxOf, type Syntax } from '../app-code/syntax.js'
import { CatalogError, problemsOf } from '../catalog-error.js'
import type { Problem } from '../problem.js'
import { readText } from './read-text.js'

/** A locale file with all that it imports, except core. */
export interface Bundle {
  code: string
  sourceMap: string
  /** Parses `code`, anew at each call. The trees of every language would take too much memory to keep. */
  parse(): Syntax
  /** Real paths. */
  inputs: string[]
  problems: Problem[]
}

/** The entries that a locale file uses, under either package name. */
export const CORE_ENTRY = /^(?:@intl-state\/core|intl-state)(\/format|\/icu)?$/

const sourceFiles: Plugin = {
  name: 'source-files',
  setup({ onLoad, onResolve }) {
    onResolve({ filter: CORE_ENTRY }, ({ path }) => ({
      path: path.replace(CORE_ENTRY, '@intl-state/core$1'),
      external: true,
    }))
    // Left to itself, esbuild reads any bytes as UTF-8.
    onLoad({ filter: /\.(json|[cm]?[jt]s|[jt]sx)$/ }, ({ path }) =>
      path.includes('node_modules')
        ? undefined
        : { contents: readText(path), loader: extname(path).replace(/^\.[cm]?/, '') as Loader },
    )
  },
}

/** Names a file of a bundle as the user would. esbuild gives it from the real folder of the entry. */
export function shownPath(entry: string, path: string): string {
  const real = realpathSync(entry)
  const absolute = resolve(dirname(real), path)
  return absolute === real ? entry : join(dirname(entry), relative(realpathSync(dirname(entry)), absolute))
}

export interface BundleOptions {
  /** With `false`, what it imports from packages is left out, and runs as empty. */
  withPackages?: boolean
}

export async function bundleScript(
  file: string,
  { withPackages = true }: BundleOptions = {},
): Promise<Bundle> {
  const entry = realpathSync(file)
  const placeOf = ({ location }: Message): { file: string; line?: number } => ({
    file: location ? shownPath(file, location.file) : file,
    line: location?.line,
  })
  const toProblems = (error: Message): Problem[] =>
    error.detail
      ? problemsOf(error.detail).map((problem) => ({ ...problem, file: shownPath(file, problem.file) }))
      : [
          {
            severity: 'error',
            code: 'INVALID_FILE',
            ...placeOf(error),
            message: `${error.text}.`,
            fix: 'Mend the code.',
          },
        ]

  const { outputFiles, metafile, warnings } = await build({
    entryPoints: [entry],
    absWorkingDir: dirname(entry),
    outfile: 'intl-state-bundle.js',
    bundle: true,
    packages: withPackages ? 'bundle' : 'external',
    format: 'esm',
    target: 'es2022',
    define: { 'process.env.NODE_ENV': '"production"' },
    sourcemap: 'external',
    sourcesContent: false,
    metafile: true,
    write: false,
    logLevel: 'silent',
    plugins: [sourceFiles],
  }).catch((failure: BuildFailure) => {
    throw failure.errors ? new CatalogError(failure.errors.flatMap(toProblems)) : failure
  })
  const output = (extension: string): string => outputFiles.find(({ path }) => path.endsWith(extension))!.text
  const code = output('.js')
  const parser = await loadParser()
  return {
    code,
    parse: () => syntaxOf(parser('bundle.js', code)),
    sourceMap: output('.js.map'),
    inputs: Object.keys(metafile.inputs).map((path) => resolve(dirname(entry), path)),
    problems: warnings
      .filter(({ id }) => id === 'duplicate-object-key')
      .map((warning) => ({
        severity: 'error',
        code: 'DUPLICATE_KEY',
        ...placeOf(warning),
        key: /"(.*)"/.exec(warning.text)?.[1],
        message: `The key is also on line ${warning.notes[0]?.location?.line}, and only the last one counts.`,
        fix: 'Remove or rename one of them.',
      })),
  }
}
