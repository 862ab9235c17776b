import type { ReviewedCatalog } from '../check/review-catalog.js'
import type { ReviewedLanguage } from '../check/review-languages.js'
import { messagesOf, nodeAt, type Message } from '../catalogs/tree.js'
import { asIcu } from '../exchange/originals.js'
import { functionWords } from './function-words.js'

/** A message of the default language. */
export interface Source {
  /** What the record and `track --accept` call it. */
  key: string
  namespace: string
  path: string[]
  /** Its ICU text, or the words of its function. */
  text: string
}

/** A message of another language. It may be a broken one, which a build leaves out. */
export interface Translation {
  source: Source
  message: Message
  text: string
}

/** The namespace and the keys, joined with dots. */
export function recordKey(namespace: string, path: string[]): string {
  return (namespace ? [namespace, ...path] : path).join('.')
}

function textReader({ script }: ReviewedCatalog): (message: Message, path: string[]) => string {
  let wordsAt: ((path: string[]) => string) | undefined
  return (message, path) =>
    message.kind === 'function' ? (wordsAt ??= functionWords(script!.parse()))(path) : asIcu(message)
}

export function sourcesOf({ catalogs }: ReviewedLanguage): Source[] {
  return [...catalogs].flatMap(([namespace, catalog]) => {
    const textOf = textReader(catalog)
    return [...messagesOf(catalog.kept)].map(([path, message]) => {
      return { key: recordKey(namespace, path), namespace, path, text: textOf(message, path) }
    })
  })
}

/** A language's translations of these sources. A blank one has no words that could go out of date. */
export function translationsOf({ catalogs }: ReviewedLanguage, sources: Source[]): Translation[] {
  const readers = new Map([...catalogs].map(([namespace, catalog]) => [namespace, textReader(catalog)]))
  const translations: Translation[] = []
  for (const source of sources) {
    const message = nodeAt(catalogs.get(source.namespace)?.tree, source.path)
    if (!message || message.kind === 'group') continue
    const text = readers.get(source.namespace)!(message, source.path)
    if (text.trim()) translations.push({ source, message, text })
  }
  return translations
}
