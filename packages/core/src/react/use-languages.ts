'use client'

import { useMemo, useSyncExternalStore } from 'react'
import { languageOf } from '../root/match/language-code.js'
import type { RegisteredCode } from '../root/catalog/register.js'
import { useLangContext } from './lang-context.js'

/** One of an app's languages, loaded or not. */
export interface LanguageOption {
  code: RegisteredCode
  /** Its own name. */
  name: string
  /** A BCP 47 tag, for a `lang` attribute. */
  locale: string
  dir: 'ltr' | 'rtl'
}

/**
 * Every language, in the order of the map, for a select box. It downloads none of them.
 *
 * @example
 * useLanguages().map(({ code, name }) => <option key={code} value={code}>{name}</option>)
 */
export function useLanguages(): readonly LanguageOption[] {
  const { subscribe, getMap } = useLangContext('useLanguages')
  // As text, because each catalog that arrives makes a new map with the same names.
  function getNames(): string {
    const map = getMap()
    return JSON.stringify(map.availables.map((code) => [code, map.messages(code).$]))
  }
  const names = useSyncExternalStore(subscribe, getNames, getNames)
  return useMemo(
    () => JSON.parse(names).map(([code, name]: [string, string]) => ({ ...languageOf(code), name })),
    [names],
  )
}
