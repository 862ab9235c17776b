import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { getLang } from '@/lib/get-lang'

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getLang()).about.title() }
}

export default async function About(): Promise<ReactNode> {
  const { about } = await getLang()
  return (
    <>
      <h1>{about.title()}</h1>
      <p>{about.text()}</p>
    </>
  )
}
