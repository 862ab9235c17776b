import { createMessages } from '@intl-state/core'
import { withFormat } from '@intl-state/core/format'
import type { messages as en } from './en.js'

export const messages = withFormat('fr', ({ plural }) =>
  createMessages<typeof en>({
    $: 'Français',
    hello: (name) => `Bonjour ${name} !`,
    files: ({ n }) => `${n} ${plural(n, { one: 'fichier', other: 'fichiers' })}`,
  }),
)
