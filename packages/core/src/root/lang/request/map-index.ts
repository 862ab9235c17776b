import type { LanguageMap } from '../../catalog/language-map.js'
import { MEMO } from '../../catalog/memo.js'
import { languageOf, type Language } from '../../match/language-code.js'
import { catalogsOf } from '../candidate.js'
import type { IndexedLanguage } from './entry.js'
import { GroupIndex } from './group-index.js'

/** What the requests on one map share. It grows with the keys that they read, and never past the catalogs. */
export class MapIndex {
  readonly top = new GroupIndex()
  readonly #languages = new Map<string | undefined, IndexedLanguage>()
  readonly #map: LanguageMap

  constructor(map: LanguageMap) {
    this.#map = map
  }

  indexed(language: Language): IndexedLanguage {
    return this.#languages.get(language.code) ?? this.#add(language)
  }

  #add(language: Language): IndexedLanguage {
    const map = this.#map
    const indexed = {
      locale: language.locale,
      share: map[MEMO].share as IndexedLanguage['share'],
      number: this.#languages.size,
      catalogs: catalogsOf(
        map,
        language.code === map.default ? [language] : [language, languageOf(map.default)],
      ),
    }
    this.#languages.set(language.code, indexed)
    return indexed
  }
}
