import { createMessages } from '@intl-state/core'
import { withFormat } from '@intl-state/core/format'
import type { Messages } from './en'

export const messages = withFormat('fr', ({ plural, number, time }) =>
  createMessages<Messages>({
    $: 'Français',
    title: 'La librairie du coin',
    description: 'Une petite boutique qui parle votre langue.',
    offer: (price, link) => `Chaque livre coûte ${price}. ${link('Découvrez la boutique')}.`,
    about: {
      title: 'À propos de la boutique',
      text: 'Nous vendons des livres dans toutes les langues, et nous les emballons à la main.',
    },
    basket: {
      add: 'Ajouter un livre',
      count: (count) =>
        plural(count, {
          0: 'Votre panier est vide.',
          one: 'Un livre dans votre panier.',
          other: `${number(count)} livres dans votre panier.`,
        }),
    },
    shelf: (count) => `${number(count)} ${plural(count, { one: 'titre', other: 'titres' })} dans nos rayons`,
    hello: (name) => (name ? `Bonjour, ${name} !` : 'Bonjour et bienvenue !'),
    servedAt: (moment) => `Cette page a été préparée pour vous à ${time(moment, { timeStyle: 'long' })}.`,
    hours: { title: 'Heures d’ouverture', text: 'Du lundi au samedi, du matin à la tombée du jour.' },
  }),
)
