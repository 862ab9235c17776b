import { createMessages, type Tag } from '@intl-state/core'

// A file in a language's folder is a namespace: it is downloaded only for the route that uses it.
export const messages = createMessages({
  title: 'Behind the page',
  server:
    'The server picks your language from the address, a cookie or your browser, and renders the page in it.',
  namespace: ({ code }: { code: Tag }) =>
    `These paragraphs are the ${code('about')} namespace, which can be downloaded apart from the rest.`,
  example: ({ link }: { link: Tag }) =>
    `A message may hold a link, wherever the translator puts it: ${link('see this page in French')}.`,
  credit: 'The translations of this example were written by a language model.',
})
