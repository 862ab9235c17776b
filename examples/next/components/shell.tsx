import Link from 'next/link'
import type { ReactNode } from 'react'
import { LanguageLinks } from './language-links'
import './shell.css'

const PAGES = {
  '': 'App Router',
  '/shelf': 'getStaticProps',
  '/hello': 'getServerSideProps',
  '/hours': 'props',
}

export function Shell({ code, children }: { code: string; children: ReactNode }): ReactNode {
  return (
    <>
      <header>
        <strong>intl-state + Next.js</strong>
        <nav>
          <LanguageLinks current={code} />
        </nav>
      </header>
      <main>{children}</main>
      <footer>
        {Object.entries(PAGES).map(([path, name]) => (
          // A prefetch cannot help across the two routers, which load each other's pages afresh.
          <Link key={path} href={`/${code}${path}`} prefetch={false} translate="no">
            {name}
          </Link>
        ))}
      </footer>
    </>
  )
}
