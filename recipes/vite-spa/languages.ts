import { LanguageMap } from '@intl-state/core'
import { lazyLanguages } from '@intl-state/core/loader'
import { messages as en } from '../locale/en.js'

export const languages = lazyLanguages(new LanguageMap(en, 'en'), {
  fr: { name: 'Français', load: () => import('../locale/fr.js') },
  de: { name: 'Deutsch', load: () => import('../locale/de.js') },
})

// Vite reads these paths from the source, so each must be a literal. A file that fails gives no module.
if (import.meta.hot) {
  import.meta.hot.accept('../locale/en.js', (file) => file && languages.replace('en', file.messages))
  import.meta.hot.accept('../locale/fr.js', (file) => file && languages.replace('fr', file.messages))
  import.meta.hot.accept('../locale/de.js', (file) => file && languages.replace('de', file.messages))
}
