import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { Providers } from '@/components/providers'
import { Shell } from '@/components/shell'
import { getLang } from '@/lib/get-lang'
import { routing } from '@/lib/routing'

export const generateStaticParams = routing.generateStaticParams
export const dynamicParams = false

export async function generateMetadata(): Promise<Metadata> {
  const lang = await getLang()
  return { title: lang.title(), description: lang.description(), icons: '/icon.svg' }
}

export default async function Layout({ children, params }: LayoutProps<'/[lang]'>): Promise<ReactNode> {
  const { lang: code } = await params
  const lang = await getLang()
  return (
    <html lang={lang.$locale} dir={lang.$dir}>
      <body>
        <Providers code={code}>
          <Shell code={code}>{children}</Shell>
        </Providers>
      </body>
    </html>
  )
}
