import { createMessages } from '@intl-state/core'
import type { messages as en } from './en.js'

export const messages = createMessages<typeof en>({
  $: 'Français',
  welcome: 'Bienvenue !',
  language: 'Langue',
  name: 'Nom',
  shop: 'Boutique',
  notFound: 'Cette page n’existe pas.',
  retry: 'La langue n’a pas été chargée. Réessayer',
  hello: (name) => `Bonjour ${name} !`,
  invalid: {
    email: 'Saisissez une adresse e-mail.',
    other: 'Vérifiez ce champ.',
    tooShort: (minimum) => `Utilisez au moins ${minimum} caractères.`,
  },
})
