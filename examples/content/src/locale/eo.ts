import { createMessages, type PartialMessages } from '@intl-state/core'
import type { messages as en } from './en.js'

// A partial language: the rest shows in English. It formats no date or number, because Node has data for
// Esperanto and Chromium has none, so the server and the browser would write them differently.
export const messages = createMessages<PartialMessages<typeof en>>({
  $: 'Esperanto',
  welcome: 'Bonvenon!',
  listening: (url) => `Aŭskultas ĉe ${url}`,
  picker: { label: 'Lingvo' },
  clock: {
    title: 'La horo',
    time: (hours, minutes) => {
      if (minutes === 0 && hours % 12 === 0) return hours ? 'Estas tagmezo' : 'Estas noktomezo'
      return minutes ? `Estas la ${hours}-a kaj ${minutes}` : `Estas la ${hours}-a`
    },
  },
  name: { label: 'Via nomo', stranger: 'Saluton!', hello: (name) => `Saluton, ${name}!` },
})
