import type { PageLang } from '@intl-state/core/next'
import { Head, Html, Main, NextScript, type DocumentProps } from 'next/document'
import type { ReactNode } from 'react'

export default function Document({ __NEXT_DATA__ }: DocumentProps): ReactNode {
  const pageLang: PageLang | undefined = __NEXT_DATA__.props.pageProps?.pageLang
  return (
    <Html lang={pageLang?.locale} dir={pageLang?.dir}>
      <Head>
        <link rel="icon" href="/icon.svg" />
      </Head>
      <body>
        <Main />
        <NextScript />
      </body>
    </Html>
  )
}
