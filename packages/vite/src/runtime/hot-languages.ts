import type { Loader } from '@intl-state/core/internal/store'
import { HotLoader } from '@intl-state/core/runtime'
import type { Bundle } from './bundle.js'
import { bundledLanguages, loaderArguments } from './bundled-languages.js'

/** In development, gives the same loader after each edit. `kept` is what Vite keeps between a module's versions. */
export function hotLanguages(bundle: Bundle, kept: { languages?: HotLoader }): Loader {
  kept.languages?.takeOver(bundledLanguages(bundle)).catch(console.error)
  return (kept.languages ??= new HotLoader(...loaderArguments(bundle)))
}
