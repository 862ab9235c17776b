import { useLang } from '@intl-state/core/react'
import type { ReactElement } from 'react'

export function Greeting({ name }: { name: string }): ReactElement {
  const lang = useLang()
  return <p>{lang.hello(name)}</p>
}
