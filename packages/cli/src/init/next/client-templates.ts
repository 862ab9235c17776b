import { packageName } from '../../build/package-name.js'
import { importPath, type Setup } from '../setup.js'
import { selectElement } from '../templates.js'
import type { NextFiles } from './next-files.js'

export function sliceCode(setup: Setup, files: NextFiles): string {
  return `import { createLangSlice } from '${packageName('redux', setup.root)}'
import { languages, timeZone } from '${importPath(setup, files.slice, files.languages)}'

export const langSlice = createLangSlice({ languages, timeZone })
`
}

export function makeStoreCode(setup: Setup, files: NextFiles): string {
  return `import { combineReducers, configureStore } from '@reduxjs/toolkit'
import { langSlice } from '${importPath(setup, files.store, files.slice)}'

// Keep this outside makeStore. It calls Math.random(), which Cache Components refuse during a render.
const reducer = combineReducers({ lang: langSlice.reducer })

export function makeStore() {
  return configureStore({ reducer })
}
`
}

function propsCode({ isTypeScript }: Setup): string {
  return `{ code, children }${isTypeScript ? ': { code?: string; children: ReactNode }' : ''}`
}

function reduxProvidersCode(setup: Setup, files: NextFiles): string {
  return `'use client'

import { LangStoreProvider } from '${packageName('redux', setup.root)}/next'
${setup.isTypeScript ? "import type { ReactNode } from 'react'\n" : ''}import { langSlice } from '${importPath(setup, files.providers, files.slice)}'
import { makeStore } from '${importPath(setup, files.providers, files.store)}'

export function LangProviders(${propsCode(setup)}) {
  return (
    <LangStoreProvider slice={langSlice} makeStore={makeStore} code={code}>
      {children}
    </LangStoreProvider>
  )
}
`
}

function mobxProvidersCode(setup: Setup, files: NextFiles): string {
  return `'use client'

import { LangProvider, LangStore } from '${packageName('mobx', setup.root)}'
import { useMemo${setup.isTypeScript ? ', type ReactNode' : ''} } from 'react'
import { languages, timeZone } from '${importPath(setup, files.providers, files.languages)}'

export function LangProviders(${propsCode(setup)}) {
  // The store is made here, because requests on the server would share a store in a module.
  const store = useMemo(() => new LangStore({ languages, timeZone, preferences: code }), [code])
  return <LangProvider store={store}>{children}</LangProvider>
}
`
}

export function providersCode(setup: Setup, files: NextFiles): string {
  return setup.adapter === 'redux' ? reduxProvidersCode(setup, files) : mobxProvidersCode(setup, files)
}

/** It reads the path only at a switch: with Cache Components, `usePathname` would need a `<Suspense>` around it. */
export function nextSelectCode(setup: Setup): string {
  return `'use client'

import { savedInCookie } from '${packageName('core', setup.root)}/detect'
import { useLang, useLanguages } from '${packageName(setup.adapter, setup.root)}'
import { useRouter } from 'next/navigation'

const saved = savedInCookie()

export function LanguageSelect() {
  const lang = useLang()
  const languages = useLanguages()
  const router = useRouter()

  // Going to the same page under another code changes the text of the server and of the client together.
  function choose(code${setup.isTypeScript ? ': string' : ''}) {
    const { pathname, search, hash } = window.location
    const segments = pathname.split('/').slice(1)
    const codes = languages.map((language) => language.code)
    const at = segments.findIndex((segment) => codes.some((one) => one === decodeURIComponent(segment)))
    saved.save([code])
    router.push(['', code, ...segments.slice(at + 1)].join('/') + search + hash)
  }

  return (
${selectElement(setup, 'choose')}
  )
}
`
}
