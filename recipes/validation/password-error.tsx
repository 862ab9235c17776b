import { useLang } from '@intl-state/core/react'
import type { ReactElement } from 'react'
import { errorsOf } from './sign-up.js'

export function PasswordError({ submitted }: { submitted: object }): ReactElement {
  const errors = errorsOf(submitted, useLang())
  return <p role="alert">{errors.password}</p>
}
