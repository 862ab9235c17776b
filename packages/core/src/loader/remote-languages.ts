import type { Formats } from '../root/catalog/bindable.js'
import type { AnyIntl } from '../root/lang/intl.js'
import type { ErrorHandler } from '../root/error/intl-error.js'
import { LanguageMap } from '../root/catalog/language-map.js'
import type { Messages } from '../root/catalog/messages.js'
import type { RegisteredCode, RegisteredMessages } from '../root/catalog/register.js'
import type { Download } from './download.js'
import { importUrl } from './import-url.js'
import type { LanguageLoader } from './language-loader.js'
import { lenient } from './lenient.js'
import { Loader } from './loader.js'
import { checkManifest, modulePath, modulesOf, type Manifest } from './manifest.js'

export interface RemoteOptions {
  /** Where the built folder is served: a path from the root, or a full URL. `/lang` by default. */
  baseUrl?: string
  /** `.js`, for a static host that cannot map `/lang/fr` to a file. */
  extension?: string
  /** In milliseconds, 10,000 by default. */
  timeout?: number
  /** Hears of missing and failing translations, as with `LanguageMap#withErrorHandler`. */
  errorHandler?: ErrorHandler
}

/** The host may be deployed apart from the page, and then answer with a catalog of another build. */
class RemoteLoader extends Loader {
  override resolve(namespace: string, chain: string[], formats: Formats): AnyIntl {
    const lang = super.resolve(namespace, chain, formats)
    const isOutdated = this.outdated().some((download) => download.namespace === namespace)
    return isOutdated ? Object.create(lenient(lang, '')) : lang
  }
}

/**
 * Loads the modules that `intl-state build` wrote, from `/lang/:code`.
 *
 * @example
 * import { manifest } from './built/manifest.js'
 * const languages = remoteLanguages<Messages>(manifest)
 */
export function remoteLanguages<
  T extends Messages = RegisteredMessages,
  Code extends string = RegisteredCode,
>(manifest: Manifest<Code>, options?: RemoteOptions): LanguageLoader<T, Code>
export function remoteLanguages(
  manifest: Manifest,
  { baseUrl = '/lang', extension = '', timeout, errorHandler }: RemoteOptions = {},
): LanguageLoader {
  checkManifest(manifest)
  const names = Object.entries(manifest.languages).map(([code, { name }]) => [code, { $: name }])
  const definition = Object.fromEntries(names)
  const map = new LanguageMap({
    ...definition,
    default: definition[manifest.default],
    [manifest.default]: 'default',
  })

  const downloads = modulesOf(manifest).map(
    ([code, namespace, { hash, complete, carriesGaps }]): Download => {
      const path = `${baseUrl.replace(/\/$/, '')}/${modulePath(code, namespace).replace(/[^/]+/g, encodeURIComponent)}`
      const byName = `${path}${extension}?v=${hash}`
      // The hash goes in the file's name, since a static host ignores a query and a precache would miss the URL.
      const url = extension === '.js' ? `${path}.${hash}.js` : byName
      let attempts = 0
      return {
        code,
        namespace,
        complete,
        carriesGaps,
        url,
        load() {
          // A browser remembers what an import gave, and may remember that it failed. So a retry needs a new URL.
          const retry = attempts++
          const get = (url: string): Promise<unknown> =>
            importUrl(retry ? `${url}${url === byName ? '&' : '?'}retry=${retry}` : url)
          // Once a deploy has removed this build's file, the stable name gives the current one.
          return url === byName ? get(url) : get(url).catch(() => get(byName))
        },
        // A module of format 1 exports no hash, so it is outdated only for a page of a later format.
        isOutdated: (module) => (module.hash ? module.hash !== hash : manifest.format > 1),
      }
    },
  )
  return new RemoteLoader(map.withErrorHandler(errorHandler), downloads, timeout)
}
