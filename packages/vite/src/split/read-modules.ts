import {
  findDirectCalls,
  findKeysBeside,
  findOtherLangs,
  parseCode,
  syntaxOf,
  type DirectCall,
  type KeyIndex,
  type OtherLangs,
  type Reach,
} from '@intl-state/cli/internal/analysis'
import type { Rollup } from 'vite'
import { createOwnPackageFinder, mayHandleLanguages, mayNameKeys } from './app-modules.js'

/** A direct call, without its syntax tree. */
export type CallSite = Omit<DirectCall, 'members'>

/** What is left of one module after tree shaking, and what that does with messages. */
export interface ModuleFacts {
  id: string
  code: string
  /** Set for the library's own code, which is not read. */
  own?: { package: string; exports: string[] }
  calls: CallSite[]
  /** The messages that it names anywhere but in `calls`. */
  keys: Set<string>
  reaches: Pick<Reach, 'prefix' | 'reason'>[]
  otherLangs?: OtherLangs
}

export type MessageTest = (path: string[]) => boolean

async function readCode(
  id: string,
  code: string,
  index: KeyIndex,
  isMessage: MessageTest,
): Promise<Partial<ModuleFacts>> {
  const namesKeys = mayNameKeys(id, code)
  if (!namesKeys && !mayHandleLanguages(code)) return {}
  const parsed = await parseCode('module.js', code)
  // Code that cannot be read could do anything.
  if (!parsed.program.body.length && parsed.errors.length) {
    const otherLangs = { maker: 'code that cannot be read', mayReplace: true, passesLoader: true }
    return { otherLangs, reaches: namesKeys ? [{ prefix: '', reason: 'computed' }] : [] }
  }
  const syntax = syntaxOf(parsed)
  const otherLangs = findOtherLangs(syntax)
  if (!namesKeys) return { otherLangs }
  const calls = findDirectCalls(syntax, isMessage)
  const { keys, reaches } = findKeysBeside(new Set(calls.flatMap(({ members }) => members)), syntax, index)
  return { otherLangs, keys, reaches, calls: calls.map(({ path, start, end }) => ({ path, start, end })) }
}

/** Reads the modules of each chunk. */
export async function readModules(
  rendered: Rollup.RenderedChunk[],
  index: KeyIndex,
  isMessage: MessageTest,
): Promise<ModuleFacts[][]> {
  const ownPackageOf = createOwnPackageFinder()
  const chunks: ModuleFacts[][] = []
  for (const chunk of rendered) {
    const modules: ModuleFacts[] = []
    for (const [id, module] of Object.entries(chunk.modules)) {
      const { code } = module
      if (!code) continue
      const ownPackage = ownPackageOf(id)
      const facts = ownPackage
        ? { own: { package: ownPackage, exports: module.renderedExports } }
        : await readCode(id, code, index, isMessage)
      modules.push({ id, code, calls: [], keys: new Set(), reaches: [], ...facts })
    }
    chunks.push(modules)
  }
  return chunks
}
