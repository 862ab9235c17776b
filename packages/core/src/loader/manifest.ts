import { createError } from '../root/error/create-error.js'

/**
 * The format that a build writes. In format 2, unlike format 1, each module exports its `hash`. `carriesGaps` and
 * the export `gaps` are optional parts of format 2: a page that does not know them loads the default language.
 */
export const MANIFEST_FORMAT = 2

/** One built module. */
export interface ManifestModule {
  /** Changes whenever the module's bytes do. */
  readonly hash: string
  /** It has every message that the default language has, so the languages behind it in a chain are not loaded. */
  readonly complete: boolean
  /** It exports `gaps`, the default language's text for what it lacks, so the default is not loaded. */
  readonly carriesGaps?: boolean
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
