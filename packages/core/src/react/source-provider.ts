'use client'

import { createContext, createElement, useContext, useEffect, type ReactElement, type ReactNode } from 'react'
import { IntlError } from '../root/intl-error.js'
import type { LangSource } from './lang-source.js'

const LangContext = createContext<LangSource | null>(null)

export interface ProviderProps {
  children?: ReactNode
  /** Whether `<html lang dir>` follow the language. On by default, except inside another provider. */
  syncDocument?: boolean
}

export function useSource(hook: string): LangSource {
  const source = useContext(LangContext)
  if (!source) throw new IntlError('NO_PROVIDER', `${hook}() needs a <LangProvider> above it.`)
  return source
}

export function SourceProvider({
  source,
  children,
  syncDocument,
}: ProviderProps & { source: LangSource }): ReactElement {
  const isOutermost = !useContext(LangContext)
  const isSynced = syncDocument ?? isOutermost
  useEffect(
    () => (isSynced && typeof document !== 'undefined' ? followInDocument(source) : undefined),
    [source, isSynced],
  )
  return createElement(LangContext.Provider, { value: source }, children)
}

function followInDocument({ lang: [subscribe, getLang] }: LangSource): () => void {
  const update = (): void => {
    // There is none while a `fallback` shows.
    const lang = getLang()
    if (lang) Object.assign(document.documentElement, { lang: lang.$locale, dir: lang.$dir })
  }
  update()
  return subscribe(update)
}
