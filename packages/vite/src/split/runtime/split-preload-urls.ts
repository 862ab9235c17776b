import type { LangSnapshot } from '@intl-state/core'
import type { Bundle } from '../../runtime/bundle.js'
import { bundledLanguages } from '../../runtime/bundled-languages.js'
import { splitCodes } from './split-codes.js'

/** The URLs of one language's pieces, by the module that needs them. The shell's are under `''`. */
export type PieceUrls = Record<string, string[]>

/** `wholes` and `pieces` have an item for each of the bundle's chunks. A chunk that is not split has no pieces. */
export function createSplitPreloadUrls(
  bundle: Bundle,
  wholes: string[][],
  pieces: PieceUrls[],
): (snapshot: LangSnapshot, modules?: Iterable<string>) => string[] {
  // This loader never loads anything, so it lacks exactly what a new visitor lacks.
  const visitor = bundledLanguages(bundle)
  const downloads = [...visitor.downloads.values()]
  const unsplit = downloads.flatMap(({ code, namespace }, at) => (namespace || pieces[at]![''] ? [] : code))
  return ({ preferences, namespaces }, modules = []) => {
    const chain = visitor.chain(preferences)
    const codes = splitCodes(visitor, chain, unsplit)
    const rendered = ['', ...modules]
    const urls = visitor.missing(chain, namespaces).flatMap((download) => {
      const at = downloads.indexOf(download)
      const byModule = pieces[at]!
      if (!byModule['']) return wholes[at]!
      if (!codes.includes(download.code)) return []
      return rendered.flatMap((module) => (Object.hasOwn(byModule, module) ? byModule[module]! : []))
    })
    return [...new Set(urls)]
  }
}
