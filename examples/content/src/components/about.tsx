import { rich, useScope } from '@intl-state/core/react'
import type { ReactNode } from 'react'

/** `about` is a namespace: under a loader, this suspends until it is downloaded. */
export function About(): ReactNode {
  const about = useScope('about')
  // Arabic lacks this namespace, so its direction comes from the text.
  return (
    <div dir="auto">
      <h2>{about.title()}</h2>
      <p>{about.server()}</p>
      <p>{rich(about.namespace, { code: (text) => <code>{text}</code> })}</p>
      <p>{rich(about.example, { link: (text) => <a href="/fr/about">{text}</a> })}</p>
      <p>{about.credit()}</p>
    </div>
  )
}
