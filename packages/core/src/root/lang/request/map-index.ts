import type { LanguageMap } from '../../catalog/language-map.js'
import type { Language } from '../../match/language-code.js'
import { IndexedLanguage } from './indexed-language.js'
import { KeyIndex } from './key-index.js'

/** What the requests on one map share. It grows with the keys that they read, and never past the catalogs. */
export class MapIndex {
  readonly keys = new KeyIndex()
  readonly #languages = new Map<string | undefined, IndexedLanguage>()
  readonly #map: LanguageMap

  constructor(map: LanguageMap) {
    this.#map = map
  }

  indexed(language: Language): IndexedLanguage {
    return this.#languages.get(language.code) ?? this.#add(language)
  }

  #add(language: Language): IndexedLanguage {
    const indexed = new IndexedLanguage(this.#map, language, this.keys)
    this.#languages.set(language.code, indexed)
    return indexed
  }
}
