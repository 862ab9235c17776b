import { createMessages, type PartialMessages } from '@intl-state/core'
import type { messages as en } from './en.js'

export const messages = createMessages<PartialMessages<typeof en>>({
  $: 'Deutsch',
  welcome: 'Willkommen!',
  language: 'Sprache',
  shop: 'Laden',
})
