import type { Intl } from '@intl-state/core'
import { notFound } from 'next/navigation'
import { lang } from 'next/root-params'
import { routing } from './routing'

/** The messages of this request, in any Server Component. */
export async function getLang(): Promise<Intl> {
  return (await routing.loadLang(await lang())) ?? notFound()
}
