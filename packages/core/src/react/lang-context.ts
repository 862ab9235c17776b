'use client'

import { createContext, createElement, useContext, useEffect, type ReactElement, type ReactNode } from 'react'
import { createError } from '../root/error/create-error.js'
import type { AnyIntl, Preferences } from '../root/lang/intl.js'
import type { LanguageMap } from '../root/catalog/language-map.js'
import type { LangStatus } from '../store/lang-status.js'
import type { Switcher } from '../store/switcher.js'
import { followInDocument } from './follow-in-document.js'

/**
 * What a provider gives the hooks. It never changes with the language: a changed context would make React
 * throw away server HTML that is still waiting to hydrate.
 */
export interface LangContextValue {
  subscribe(listener: () => void): () => void
  /** There is none while a `fallback` shows, unless the default language is here. */
  getLang(): AnyIntl | undefined
  getServerLang(): AnyIntl | undefined
  getStatus(): LangStatus
  getServerStatus(): LangStatus
  getMap(): LanguageMap
  updatePreference(preferences: Preferences): Promise<boolean>
  /** Absent where the language is fixed. */
  switcher?: Switcher
}

export interface ProviderProps {
  children?: ReactNode
  /** Whether `<html lang dir>` follow the language. On by default, except inside another provider. */
  syncDocument?: boolean
}

const LangContext = createContext<LangContextValue | null>(null)

export function useLangContext(hook: string): LangContextValue {
  const value = useContext(LangContext)
  if (!value) throw createError('NO_PROVIDER', {}, hook)
  return value
}

export function ContextProvider({
  value,
  children,
  syncDocument,
}: ProviderProps & { value: LangContextValue }): ReactElement {
  const isOutermost = !useContext(LangContext)
  const isSynced = syncDocument ?? isOutermost
  useEffect(
    () =>
      isSynced && typeof document !== 'undefined'
        ? followInDocument(value.subscribe, value.getLang)
        : undefined,
    [value, isSynced],
  )
  return createElement(LangContext.Provider, { value }, children)
}
