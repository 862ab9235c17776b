'use client'

import { createElement, useMemo, type ReactElement } from 'react'
import { createError } from '../root/error/create-error.js'
import type { AnyIntl } from '../root/lang/intl.js'
import { READY } from '../store/lang-status.js'
import { ContextProvider, type LangContextValue, type ProviderProps } from './lang-context.js'

function contextOf(lang: AnyIntl): LangContextValue {
  return {
    subscribe: () => () => {},
    getLang: () => lang,
    getServerLang: () => lang,
    getStatus: () => READY,
    getServerStatus: () => READY,
    getMap: () => lang.$languageMap,
    updatePreference() {
      throw createError('FIXED_LANGUAGE')
    },
  }
}

/**
 * Gives the hooks one fixed `Intl`, in an app with no state library.
 *
 * @example
 * <LangProvider lang={new Intl(languageMap, ['fr'])}><App /></LangProvider>
 */
export function LangProvider({
  lang,
  ...props
}: ProviderProps & { lang: Pick<AnyIntl, '$locale' | '$dir'> }): ReactElement {
  const value = useMemo(() => contextOf(lang as AnyIntl), [lang])
  return createElement(ContextProvider, { ...props, value })
}
