import type { LanguageMap } from '../../catalog/language-map.js'
import { languageOf, type Language } from '../../match/language-code.js'
import { catalogsOf } from '../candidate.js'
import { GroupIndex, type IndexedLanguage } from './group-index.js'

/** What the requests on one map share. It grows with the keys that they read, and never past the catalogs. */
export class MapIndex {
  readonly top = new GroupIndex('', (catalogs) => catalogs)
  readonly #languages = new Map<string | undefined, IndexedLanguage>()
  readonly #map: LanguageMap

  constructor(map: LanguageMap) {
    this.#map = map
  }

  readonly sourceOf = (language: Language): IndexedLanguage =>
    this.#languages.get(language.code) ?? this.#add(language)

  #add(language: Language): IndexedLanguage {
    const { default: last } = this.#map
    const catalogs = catalogsOf(this.#map, language.code === last ? [language] : [language, languageOf(last)])
    const indexed = { number: this.#languages.size, catalogs }
    this.#languages.set(language.code, indexed)
    return indexed
  }
}
