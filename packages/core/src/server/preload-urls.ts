import type { LanguageLoader } from '../loader/language-loader.js'
import type { Loader } from '../loader/loader.js'
import type { LangSnapshot } from '../store/lang-state.js'

/**
 * The modules that a browser will ask for to start from this snapshot. Put each in a
 * `<link rel="modulepreload">`, and they download beside the app's script instead of after it.
 *
 * @example
 * const remote = remoteLanguages(manifest) // as in the browser; the server never loads from it
 * preloadUrls(remote, snapshot) // ['/lang/fr_ca?v=…', '/lang/fr?v=…']
 */
export function preloadUrls(
  languages: Pick<LanguageLoader, 'load'>,
  { preferences, namespaces }: LangSnapshot,
): string[] {
  const loader = languages as Loader
  return loader.missing(loader.chain(preferences), namespaces).flatMap(({ url }) => url ?? [])
}
