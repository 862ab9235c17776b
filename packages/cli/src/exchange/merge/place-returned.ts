import { dirname, relative, resolve, sep } from 'node:path'
import type { ReviewedLanguage } from '../../check/review-languages.js'
import { findLanguage, isLanguage } from '../../catalogs/language-codes.js'
import { locateLanguage } from '../../catalogs/locate-language.js'

/** What a returned file's path says of it. */
export interface Placed {
  code?: string
  namespace: string
}

/** Finds the language and the namespace in `fr.po`, `vendor/fr/settings.json`, `messages.fr.xlf` and the like. */
export function placeReturned(file: string, dir: string, languages: ReviewedLanguage[]): Placed {
  const isNamespace = (name: string): boolean => !!name && languages[0]!.catalogs.has(name)
  const isOwn = (name: string): boolean => isLanguage(name, languages) && !!findLanguage(name, languages)
  // A browser saves a second download as "fr (1).po", and Trados saves "fr.xlf" as "fr.xlf.sdlxliff".
  const stem = resolve(file).replace(/(\.xlf|\.xliff|\.po)?( \(\d+\))?\.\w+$/, '')
  const parts = stem.normalize().split(sep)
  const from = (at: number): string => parts.slice(at).join('/')
  const at = parts.findIndex((part, at) => isNamespace(from(at + 1)) && isLanguage(part, languages))
  if (at >= 0) return { code: parts[at], namespace: from(at + 1) }

  const inner = relative(file === dir ? dirname(dir) : dir, stem).split(sep)
  const [first, ...rest] = inner as [string, ...string[]]
  const located = isOwn(first) ? { code: first, namespace: rest.join('/') } : locateLanguage(inner.join('/'))
  if (!located) {
    // What was given may lie inside its language's folder, as `fr/LC_MESSAGES` does.
    const code = parts.slice(-3, -1).findLast(isOwn)
    return { code, namespace: code || isNamespace(inner.join('/')) ? inner.join('/') : '' }
  }
  const names = located.namespace.split('/')
  const namespace = names.map((_, cut) => names.slice(cut).join('/')).find(isNamespace)
  // In `fr/old.json` the rest is meant as a namespace, and its keys must not be taken for the language's own.
  return {
    code: located.code,
    namespace: namespace ?? (inner.slice(0, -1).includes(located.code) ? inner.at(-1)! : ''),
  }
}
