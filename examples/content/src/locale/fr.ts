import { createMessages } from '@intl-state/core'
import { withFormat } from '@intl-state/core/format'
import type { messages as en } from './en.js'

// A complete language: leave a message out, and it does not compile.
export const messages = withFormat('fr', ({ date, plural }) =>
  createMessages<typeof en>({
    $: 'Français',
    welcome: 'Bienvenue\u00a0!',
    intro: 'Chaque mot de cette page est une chaîne ou une fonction typée. Changez de langue, et tout suit.',
    listening: (url) => `À l’écoute sur ${url}`,
    nav: { demo: 'Démo', about: 'Fonctionnement' },
    picker: {
      label: 'Langue',
      apply: 'Appliquer',
      loading: (language) => `Chargement\u00a0: ${language}…`,
      failed: (language) => `Échec du chargement\u00a0: ${language}.`,
    },
    waiting: 'Chargement…',
    failed: 'Impossible de charger cette partie.',
    retry: 'Réessayer',
    outdated: 'Une version plus récente de cette page est disponible.',
    reload: 'Recharger',
    clock: {
      title: 'L’heure',
      today: (now) => date(now, { dateStyle: 'full' }),
      time: (hours, minutes) => {
        const hour =
          { 0: 'minuit', 12: 'midi' }[hours] ?? `${hours} ${plural(hours, { one: 'heure', other: 'heures' })}`
        return minutes ? `Il est ${hour} ${`${minutes}`.padStart(2, '0')}` : `Il est ${hour}`
      },
    },
    name: {
      label: 'Votre nom',
      stranger: 'Bonjour à vous\u00a0!',
      hello: (name) => `Bonjour, ${name}\u00a0!`,
      letters: (count) =>
        plural(count, {
          0: 'Votre nom n’a pas encore de lettres.',
          one: 'Votre nom a une lettre.',
          other: `Votre nom a ${count} lettres.`,
        }),
    },
    toast: {
      wave: 'Saluer',
      waved: ({ name }) => `Vous avez salué en tant que ${name}. Cette note suit la langue.`,
      close: 'Fermer',
    },
    panel: {
      chain: 'Chaîne de repli',
      held: 'Dans ce navigateur',
      download: (language) => `Télécharger\u00a0: ${language}`,
    },
  }),
)
