import { formatOf } from '@intl-state/core/format'
import { rich } from '@intl-state/core/react'
import Link from 'next/link'
import type { ReactNode } from 'react'
import { Basket } from '@/components/basket'
import { getLang } from '@/lib/get-lang'

export default async function Home({ params }: PageProps<'/[lang]'>): Promise<ReactNode> {
  const { lang: code } = await params
  const lang = await getLang()
  const price = <strong>{formatOf(lang).currency(9.5, 'EUR')}</strong>
  return (
    <>
      <h1>{lang.title()}</h1>
      <p>
        {rich(lang.offer, price, (text) => (
          <Link href={`/${code}/about`}>{text}</Link>
        ))}
      </p>
      <Basket />
    </>
  )
}
