import { savedInCookie } from '@intl-state/core/detect'
import { negotiate } from '@intl-state/core/server'
import { LangProvider, LangStore } from '@intl-state/mobx'
import { useState } from 'react'
import { data, Links, Meta, Outlet, Scripts } from 'react-router'
import { languages, preloadUrls } from 'virtual:intl-state'
import type { Route } from './+types/root'

export async function loader({ request }: Route.LoaderArgs) {
  const { lang, headers } = await negotiate(request, languages.languageMap)
  const snapshot = { preferences: [...lang.$preferences], timeZone: 'UTC' }
  await languages.load(snapshot.preferences)
  return data(
    { snapshot, locale: lang.$locale, dir: lang.$dir, preloads: preloadUrls(snapshot) },
    { headers },
  )
}

export const headers = ({ loaderHeaders }: Route.HeadersArgs) => loaderHeaders

// After the first page, the store in the browser has the language.
export const shouldRevalidate = () => false

export default function App({ loaderData: { snapshot, locale, dir, preloads } }: Route.ComponentProps) {
  // Made in the component, so that each request has its own.
  const [store] = useState(() => new LangStore({ languages, snapshot, save: savedInCookie().save }))
  return (
    <html lang={locale} dir={dir}>
      <head>
        <meta charSet="utf-8" />
        {preloads.map((href) => (
          <link key={href} rel="modulepreload" href={href} />
        ))}
        <Meta />
        <Links />
      </head>
      <body>
        <LangProvider store={store}>
          <Outlet />
        </LangProvider>
        <Scripts />
      </body>
    </html>
  )
}
