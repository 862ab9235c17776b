import { LanguageMap } from '@intl-state/core'
import { lazyLanguages } from '@intl-state/core/loader'
import { messages as en } from './locale/en.js'

export const languages = lazyLanguages(new LanguageMap(en, 'en'), {
  fr: { name: 'Français', load: () => import('./locale/fr.js') },
  de: { name: 'Deutsch', load: () => import('./locale/de.js') },
})
