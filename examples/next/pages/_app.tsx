import type { PageLang } from '@intl-state/core/next'
import type { AppProps } from 'next/app'
import { useEffect, type ReactNode } from 'react'
import { Providers } from '@/components/providers'
import { Shell } from '@/components/shell'

export default function App({ Component, pageProps }: AppProps<{ pageLang?: PageLang }>): ReactNode {
  const { pageLang } = pageProps
  // The provider does this too, but a page that has its terms as props goes without it.
  useEffect(() => {
    if (pageLang) Object.assign(document.documentElement, { lang: pageLang.locale, dir: pageLang.dir })
  }, [pageLang])

  const page = <Component {...pageProps} />
  if (!pageLang) return page
  return (
    <Shell code={pageLang.code}>
      {'terms' in pageProps ? page : <Providers code={pageLang.code}>{page}</Providers>}
    </Shell>
  )
}
