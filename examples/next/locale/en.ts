import { createMessages, type Tag } from '@intl-state/core'
import { withFormat } from '@intl-state/core/format'

export const messages = withFormat('en', ({ plural, number, time }) =>
  createMessages({
    $: 'English',
    title: 'The corner bookshop',
    description: 'A small shop that speaks your language.',
    offer: (price: string, link: Tag) => `Every book costs ${price}. ${link('Read about the shop')}.`,
    about: {
      title: 'About the shop',
      text: 'We sell books in every language, and we wrap each one by hand.',
    },
    basket: {
      add: 'Add a book',
      count: (count: number) =>
        plural(count, {
          0: 'Your basket is empty.',
          one: 'One book in your basket.',
          other: `${number(count)} books in your basket.`,
        }),
    },
    shelf: (count: number) =>
      `${number(count)} ${plural(count, { one: 'title', other: 'titles' })} on our shelves`,
    hello: (name: string | null) => (name ? `Hello, ${name}!` : 'Hello, dear reader!'),
    servedAt: (moment: number) => `This page was made for you at ${time(moment, { timeStyle: 'long' })}.`,
    hours: { title: 'Opening hours', text: 'Monday to Saturday, from morning until dusk.' },
  }),
)

export type Messages = typeof messages
