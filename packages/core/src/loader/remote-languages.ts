import type { ErrorHandler } from '../root/intl-error.js'
import { LanguageMap } from '../root/language-map.js'
import type { Messages } from '../root/messages.js'
import type { RegisteredCode, RegisteredMessages } from '../root/register.js'
import { Loader, type LanguageLoader } from './loader.js'
import { checkManifest, modulePath, modulesOf, type Manifest } from './manifest.js'
import type { Source } from './source.js'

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

function importUrl(url: string): Promise<{ complete?: boolean }> {
  return import(/* webpackIgnore: true */ /* @vite-ignore */ url)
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

  const sources = modulesOf(manifest).map(([code, namespace, { hash, complete }]) => {
    const path = modulePath(code, namespace).replace(/[^/]+/g, encodeURIComponent)
    const url = `${baseUrl.replace(/\/$/, '')}/${path}${extension}?v=${hash}`
    let attempts = 0
    const source: Source = {
      code,
      namespace,
      complete,
      url,
      async load() {
        // A browser may remember a failed import, and does remember a useless one, until the URL differs.
        const module = await importUrl(attempts++ ? `${url}&retry=${attempts - 1}` : url)
        // After a deploy the module is newer than this page's manifest, and knows better.
        if (module.complete === false) source.complete = false
        return module
      },
    }
    return source
  })
  return new Loader(map.withErrorHandler(errorHandler), sources, timeout)
}
