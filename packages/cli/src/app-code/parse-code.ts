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

/** Parses TypeScript or JavaScript. The file's extension says which, and JavaScript may hold JSX. */
export async function parseCode(file: string, code: string): Promise<ParsedCode> {
  // Imported here: it is a native ES module, which other commands need not load and Jest cannot require.
  const { parseSync, visitorKeys } = await import('oxc-parser')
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
