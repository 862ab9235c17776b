// A shop's page, as build A and build B have it. The HTML says which, in `window.shop`.
import { remoteLanguages } from '@intl-state/core/loader'
import { rich } from '@intl-state/core/react'
import * as mobx from '@intl-state/mobx'
import * as redux from '@intl-state/redux'
import { configureStore } from '@reduxjs/toolkit'
import { Suspense, useState } from 'react'
import { createRoot } from 'react-dom/client'
import { Provider } from 'react-redux'

const { adapter, build, manifest, options } = window.shop
const { useLang, useLangStatus, useLanguages, useScope, useUpdatePreference } = { mobx, redux }[adapter]

window.reports = []
const languages = remoteLanguages(manifest, {
  ...options,
  errorHandler: ({ code }) => window.reports.push(code),
})

function Till() {
  const till = useScope('till')
  const lines =
    build === 'A'
      ? [till.coupon(), till.sum(), rich(till.terms, { link: <a href="#terms" /> })]
      : [till.gate(), till.sum({ n: 3 }), till.terms.title()]
  return lines.map((line, at) => <li key={at}>{line}</li>)
}

function Shop() {
  const lang = useLang()
  const { status, outdated } = useLangStatus()
  const updatePreference = useUpdatePreference()
  const [isOpen, setOpen] = useState(false)
  return (
    <>
      <h1>{build === 'A' ? lang.hello() : lang.hello({ name: 'Ann' })}</h1>
      <output>{outdated ? `${status}, outdated` : status}</output>
      {useLanguages().map(({ code }) => (
        <button key={code} id={code} onClick={() => updatePreference(code)}>
          {code}
        </button>
      ))}
      <button id="till" onClick={() => setOpen(true)}>
        till
      </button>
      <Suspense>{isOpen && <Till />}</Suspense>
    </>
  )
}

function app() {
  if (adapter === 'mobx') {
    return (
      <mobx.LangProvider store={new mobx.LangStore({ languages, preferences: ['en'] })} fallback="…">
        <Shop />
      </mobx.LangProvider>
    )
  }
  const slice = redux.createLangSlice({ languages, preferences: ['en'] })
  return (
    <Provider store={configureStore({ reducer: { lang: slice.reducer } })}>
      <redux.LangProvider slice={slice} fallback="…">
        <Shop />
      </redux.LangProvider>
    </Provider>
  )
}

createRoot(document.getElementById('root')).render(app())
