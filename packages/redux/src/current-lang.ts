import { IntlError, type Intl, type Messages } from '@intl-state/core'
import { present } from '@intl-state/core/internal/store'
import type { LangSlice } from './lang-slice.js'
import { storesOf } from './stores.js'

/**
 * The messages on the page, for a browser's code outside React. It needs the slice alone, so it makes no import
 * cycle with the store. Until the page first renders, they are those of the slice's first language. A server
 * has no one page, and throws.
 *
 * @example
 * toast(currentLang(langSlice).saved())
 */
export function currentLang<T extends Messages, Code extends string, Key extends string, Root>(
  slice: LangSlice<T, Code, Key, Root>,
): Intl<T, Code> {
  if (typeof window === 'undefined') {
    throw new IntlError(
      'NO_PAGE',
      "A server has no current language. Use selectLang() on the request's store.",
    )
  }
  const { selectors, onPage } = storesOf(slice)
  const lang =
    onPage?.getLang() ?? selectors.availableLang(onPage?.store.getState() ?? selectors.initialState())
  return present(lang) as Intl<T, Code>
}
