import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import { compileFunction, constants } from 'node:vm'
import { analyze, type ScopeManager } from '@typescript-eslint/scope-manager'
import type { Comment, OxcError, Program } from 'oxc-parser'

/** One of an app's own files, as a TypeScript ESTree with its scopes. Offsets count UTF-16 units. */
export interface ParsedCode {
  program: Program
  errors: OxcError[]
  comments: Comment[]
  /** Worked out on the first call, since many files need none. */
  scopes(): ScopeManager
}

type Oxc = typeof import('oxc-parser')

/** Imported on demand, since it is a native module that the commands for JSON catalogs need not load. */
async function importOxc(): Promise<Oxc> {
  try {
    return await import('oxc-parser')
  } catch {
    // Jest can neither import nor require an ES module. This asks Node's own loader, which Jest does not replace.
    const url = pathToFileURL(createRequire(import.meta.url).resolve('oxc-parser')).href
    const importModuleDynamically = constants.USE_MAIN_CONTEXT_DEFAULT_LOADER
    return compileFunction('return import(url)', ['url'], { importModuleDynamically })(url)
  }
}

/** Gives a `parseCode` that is synchronous. */
export async function loadParser(): Promise<(file: string, code: string) => ParsedCode> {
  const { parseSync, visitorKeys } = await importOxc()
  return (file, code) => {
    const lang = /\.[cm]?ts$/.test(file) ? 'ts' : file.endsWith('.tsx') ? 'tsx' : 'jsx'
    const { program, errors, comments } = parseSync(file, code, {
      lang,
      astType: 'ts',
      range: true,
      preserveParens: false,
    })
    let scopes: ScopeManager | undefined
    return {
      program,
      errors,
      comments,
      scopes: () =>
        (scopes ??= analyze(program as never, {
          sourceType: 'module',
          childVisitorKeys: visitorKeys,
          lib: [],
        })),
    }
  }
}

/** Parses TypeScript or JavaScript. The file's extension says which, and JavaScript may hold JSX. */
export async function parseCode(file: string, code: string): Promise<ParsedCode> {
  return (await loadParser())(file, code)
}
