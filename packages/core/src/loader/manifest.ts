import { createError } from '../root/error/create-error.js'

/** What a build writes. Format 2 is format 1, and each module also exports its `hash`. */
export const MANIFEST_FORMAT = 2

/** One built module. */
export interface ManifestModule {
  /** Changes whenever the module's bytes do. */
  readonly hash: string
  /** It has every message that the default language has, so nothing behind it needs loading. */
  readonly complete: boolean
}

export interface ManifestLanguage extends ManifestModule {
  readonly name: string
  readonly namespaces?: { readonly [namespace: string]: ManifestModule }
}

/** What `intl-state build` wrote: every language, without its messages. */
export interface Manifest<Code extends string = string> {
  readonly format: number
  readonly default: string
  readonly languages: { readonly [K in Code]: ManifestLanguage }
}

export function checkManifest(manifest: Manifest): void {
  if (![1, MANIFEST_FORMAT].includes(manifest?.format) || !manifest.languages?.[manifest.default]) {
    throw createError('INVALID_MANIFEST', {}, `${manifest?.format}`)
  }
}

/** A module's place below the base URL and in the built folder: `fr`, or `fr/settings`. */
export function modulePath(code: string, namespace: string): string {
  return namespace ? `${code}/${namespace}` : code
}

/** Lists every module. A language's own has the namespace `''`. */
export function modulesOf(manifest: Manifest): [code: string, namespace: string, module: ManifestModule][] {
  return Object.entries(manifest.languages).flatMap(([code, language]) =>
    Object.entries({ '': language, ...language.namespaces }).map(
      ([namespace, module]): [string, string, ManifestModule] => [code, namespace, module],
    ),
  )
}
