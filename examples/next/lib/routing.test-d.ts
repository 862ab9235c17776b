// Never run: `next build` checks these against Next's own types.
import type {
  GetServerSideProps,
  GetServerSidePropsContext,
  GetStaticPaths,
  GetStaticProps,
  InferGetServerSidePropsType,
  InferGetStaticPropsType,
} from 'next'
import type { NextProxy, NextRequest } from 'next/server'
import { createLangRouting } from '@intl-state/core/next'
import { languages } from './languages'
import { routing } from './routing'

declare const ownStatic: GetStaticProps<{ count: number }, { lang: string; id: string }>
declare const ownServer: GetServerSideProps<{ count: number }>

export const wrappedStatic = routing.withLang(ownStatic) satisfies typeof ownStatic
export const wrappedServer = routing.withLang(ownServer) satisfies typeof ownServer
export const bare = routing.withLang() satisfies GetStaticProps
export const paths = routing.getStaticPaths satisfies GetStaticPaths
export const proxy = createLangRouting({
  languages,
  sources: [(request: NextRequest) => request.cookies.get('NEXT_LOCALE')?.value],
}).proxy satisfies NextProxy

export const inline = routing.withLang(async ({ query }: GetServerSidePropsContext, lang) => {
  if (query.gone) return { notFound: true }
  if (query.moved) return { redirect: { destination: '/', statusCode: 301 } }
  return { props: Promise.resolve({ title: lang.title() }) }
}) satisfies GetServerSideProps

declare const fromStatic: InferGetStaticPropsType<typeof wrappedStatic>
declare const fromServer: InferGetServerSidePropsType<typeof wrappedServer>
declare const fromInline: InferGetServerSidePropsType<typeof inline>

export const kept: [number, number, string, 'ltr' | 'rtl'] = [
  fromStatic.count,
  fromServer.count,
  fromInline.title,
  fromInline.pageLang.dir,
]
// @ts-expect-error: a prop keeps its type
export const mistyped: string = fromServer.count
// @ts-expect-error: no such prop
export const missing = fromInline.count
// @ts-expect-error: no such message
export const wrongKey = routing.withLang((_context, lang) => ({ props: { title: lang.titel() } }))
// @ts-expect-error: props must be wrapped
export const unwrapped = routing.withLang(() => ({ title: 'a' }))
