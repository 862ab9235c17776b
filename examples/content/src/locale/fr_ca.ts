import { createMessages, type PartialMessages } from '@intl-state/core'
import type { messages as en } from './en.js'

// Only what differs from French. The rest comes from `fr`, message by message.
export const messages = createMessages<PartialMessages<typeof en>>({
  $: 'Français (Canada)',
  welcome: 'Bienvenue chez nous!',
  name: { stranger: 'Allô!', hello: (name) => `Allô, ${name}!` },
})
