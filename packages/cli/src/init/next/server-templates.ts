import { join } from 'node:path'
import { relativeImport } from '../../app-code/relative-import.js'
import { packageName } from '../../build/package-name.js'
import { importPath, type Setup } from '../setup.js'
import type { NextFiles } from './next-files.js'

export function languagesCode({ out }: Setup, files: NextFiles): string {
  return `export { languages } from '${relativeImport(files.languages, join(out!, 'languages.js'), true)}'

// A static page is the same for everyone, and the browser must write its dates as the server did.
export const timeZone = 'UTC'
`
}

export function routingCode(setup: Setup, files: NextFiles): string {
  return `import { createLangRouting } from '${packageName('core', setup.root)}/next'
import { languages, timeZone } from '${importPath(setup, files.routing, files.languages)}'

export const routing = createLangRouting({ languages, timeZone })
`
}

export function getLangCode(setup: Setup, files: NextFiles): string {
  return `import { notFound } from 'next/navigation'
import { lang } from 'next/root-params'
import { routing } from '${importPath(setup, files.getLang, files.routing)}'

/** The messages of this request, in any Server Component. */
export async function getLang() {
  return (await routing.loadLang(await lang())) ?? notFound()
}
`
}

export function proxyCode(setup: Setup, files: NextFiles): string {
  return `import { routing } from '${importPath(setup, files.proxy, files.routing)}'

// Sends a visitor from /about to /fr/about, by their saved choice or their browser's language.
export const proxy = routing.proxy

// Every path but those of Next, the API and files. Under a basePath, the pattern alone would miss the root.
export const config = { matcher: ['/', '/((?!_next/|api/|.*\\\\.).*)'] }
`
}

/** A root layout for an app whose own cannot be edited. */
export function layoutCode(setup: Setup, files: NextFiles, file: string): string {
  const from = (other: string): string => importPath(setup, file, other)
  return `import { getLang } from '${from(files.getLang)}'
import { LangProviders } from '${from(files.providers)}'
import { LanguageSelect } from '${from(files.select)}'
import { routing } from '${from(files.routing)}'

export const generateStaticParams = routing.generateStaticParams

export default async function RootLayout({ children }${setup.isTypeScript ? ": LayoutProps<'/[lang]'>" : ''}) {
  const lang = await getLang()
  return (
    <html lang={lang.$locale} dir={lang.$dir}>
      <body>
        <LangProviders code={lang.$preferences[0]}>
          <LanguageSelect />
          {children}
        </LangProviders>
      </body>
    </html>
  )
}
`
}

export function pagesAppCode(setup: Setup, files: NextFiles, file: string): string {
  const types = `import type { PageLang } from '${packageName('core', setup.root)}/next'
import type { AppProps } from 'next/app'
`
  return `${setup.isTypeScript ? types : ''}import { LangProviders } from '${importPath(setup, file, files.providers)}'
import { LanguageSelect } from '${importPath(setup, file, files.select)}'

export default function App({ Component, pageProps }${setup.isTypeScript ? ': AppProps<{ pageLang?: PageLang }>' : ''}) {
  return (
    <LangProviders code={pageProps.pageLang?.code}>
      <LanguageSelect />
      <Component {...pageProps} />
    </LangProviders>
  )
}
`
}
