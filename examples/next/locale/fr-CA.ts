import { createMessages, type PartialMessages } from '@intl-state/core'
import type { Messages } from './en'

export const messages = createMessages<PartialMessages<Messages>>({
  $: 'Français (Canada)',
  title: 'La librairie du quartier',
  basket: { add: 'Magasiner un livre' },
})
