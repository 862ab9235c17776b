import { useLang } from '@intl-state/redux'
import type { InferGetStaticPropsType } from 'next'
import Head from 'next/head'
import type { ReactNode } from 'react'
import { Basket } from '@/components/basket'
import { routing } from '@/lib/routing'

export const getStaticPaths = routing.getStaticPaths
export const getStaticProps = routing.withLang(() => ({ props: { titles: 1250 }, revalidate: 3600 }))

export default function Shelf({ titles }: InferGetStaticPropsType<typeof getStaticProps>): ReactNode {
  const lang = useLang()
  return (
    <>
      <Head>
        <title>{lang.title()}</title>
      </Head>
      <h1>{lang.shelf(titles)}</h1>
      <Basket />
    </>
  )
}
