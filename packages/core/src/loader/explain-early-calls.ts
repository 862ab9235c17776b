import type { LanguageMap } from '../root/catalog/language-map.js'
import { MEMO } from '../root/catalog/memo.js'
import { createError } from '../root/error/create-error.js'
import type { Download } from './download.js'

/** Stands in for a message, or for a group of them. `await` and `JSON.stringify` must not take it for theirs. */
function notLoaded(key: string): unknown {
  if (/(^|\.)(then|toJSON)$/.test(key)) return undefined
  return new Proxy(() => {}, {
    get: (_, name) => (typeof name === 'string' ? notLoaded(`${key}.${name}`) : undefined),
    apply() {
      throw createError('NOT_LOADED', {}, key)
    },
  })
}

/**
 * A loader's map starts with catalogs that hold only the language's name. Calling a message on such a map throws a
 * TypeError that says "is not a function". In development, this makes it throw an error that says to load first.
 */
export function explainEarlyCalls(first: LanguageMap, downloads: Download[]): void {
  const unloaded = new Set<object>(
    downloads.filter(({ namespace }) => !namespace).map(({ code }) => first.messages(code)),
  )
  if (!unloaded.has(first.messages())) return
  first[MEMO].partial = (chain, map) => {
    const hasNoText = [...chain, map.default].every((code) => unloaded.has(map.messages(code)))
    return hasNoText ? (key, use) => use === 'read' && notLoaded(key) : undefined
  }
}
