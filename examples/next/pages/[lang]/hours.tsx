import type { InferGetStaticPropsType } from 'next'
import Head from 'next/head'
import type { ReactNode } from 'react'
import { routing } from '@/lib/routing'

export const getStaticPaths = routing.getStaticPaths
export const getStaticProps = routing.withLang((_context, { hours }) => ({
  props: { terms: { title: hours.title(), text: hours.text() } },
}))

export default function Hours({ terms }: InferGetStaticPropsType<typeof getStaticProps>): ReactNode {
  return (
    <>
      <Head>
        <title>{terms.title}</title>
      </Head>
      <h1>{terms.title}</h1>
      <p>{terms.text}</p>
    </>
  )
}
