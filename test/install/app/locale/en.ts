import { createMessages } from '@intl-state/core'
import { icu } from '@intl-state/core/icu'

export const messages = createMessages({
  $: 'English',
  hello: (name: string) => `Hello ${name}!`,
  files: icu('{n, plural, one {# file} other {# files}}'),
})
