import { createMessages } from '@intl-state/core'

export const messages = createMessages({
  $: 'English',
  welcome: 'Welcome!',
  language: 'Language',
  name: 'Name',
  shop: 'Shop',
  notFound: 'There is no such page.',
  retry: 'The language did not load. Try again',
  hello: (name: string) => `Hello ${name}!`,
  invalid: {
    email: 'Enter an email address.',
    other: 'Check this field.',
    tooShort: (minimum: number) => `Use at least ${minimum} characters.`,
  },
})
