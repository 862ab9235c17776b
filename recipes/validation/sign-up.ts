import type { Intl } from '@intl-state/core'
import { z } from 'zod'

const signUp = z.object({ email: z.email(), password: z.string().min(12) })

export function errorsOf(input: unknown, lang: Intl): { email?: string[]; password?: string[] } {
  const { error } = signUp.safeParse(input, {
    error(issue) {
      if (issue.code === 'too_small') return lang.invalid.tooShort(Number(issue.minimum))
      if (issue.code === 'invalid_format' && issue.format === 'email') return lang.invalid.email()
      return lang.invalid.other()
    },
  })
  return error ? z.flattenError(error).fieldErrors : {}
}
