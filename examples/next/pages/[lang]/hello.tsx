import { useLang } from '@intl-state/redux'
import type { GetServerSidePropsContext, InferGetServerSidePropsType } from 'next'
import Head from 'next/head'
import type { ReactNode } from 'react'
import { Basket } from '@/components/basket'
import { routing } from '@/lib/routing'

export const getServerSideProps = routing.withLang(({ query }: GetServerSidePropsContext) => {
  const { lang, name = null } = query
  if (Array.isArray(name)) return { notFound: true }
  if (name === '') return { redirect: { destination: `/${lang}/hello`, permanent: false } }
  return { props: { name, now: Date.now() } }
})

export default function Hello({
  name,
  now,
}: InferGetServerSidePropsType<typeof getServerSideProps>): ReactNode {
  const lang = useLang()
  return (
    <>
      <Head>
        <title>{lang.title()}</title>
      </Head>
      <h1>{lang.hello(name)}</h1>
      <p>{lang.servedAt(now)}</p>
      <Basket />
    </>
  )
}
