import { useLang } from '@intl-state/core/react'
import type { ReactElement } from 'react'
import { Outlet } from 'react-router'
import { LangLink, LanguageLinks } from './links.js'

const row = { display: 'flex', gap: '1em' }

export function Layout(): ReactElement {
  const lang = useLang()
  return (
    <>
      <nav aria-label={lang.language()} style={row}>
        <LanguageLinks />
      </nav>
      <Outlet />
      <nav style={row}>
        <LangLink to="/">{lang.welcome()}</LangLink>
        <LangLink to="/shop">{lang.shop()}</LangLink>
      </nav>
    </>
  )
}

export function Home(): ReactElement {
  return <h1>{useLang().welcome()}</h1>
}

export function Shop(): ReactElement {
  const lang = useLang()
  return (
    <main>
      <h1>{lang.shop()}</h1>
      <input aria-label={lang.name()} />
    </main>
  )
}

export function NotFound(): ReactElement {
  return <h1>{useLang().notFound()}</h1>
}
