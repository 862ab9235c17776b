import { createMessages } from '@intl-state/core'
import type { messages as en } from '../en/about.js'

export const messages = createMessages<typeof en>({
  title: 'Dans les coulisses',
  server:
    'Le serveur choisit votre langue d’après l’adresse, un cookie ou votre navigateur, et rend la page dans celle-ci.',
  namespace: ({ code }) =>
    `Ces paragraphes forment l’espace de noms ${code('about')}, qui peut se télécharger à part.`,
  example: ({ link }) =>
    `${link('Cette page en français')} est un lien que la traduction place où elle veut.`,
  credit: 'Les traductions de cet exemple ont été écrites par un modèle de langage.',
})
