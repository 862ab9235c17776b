import { LanguageMap } from '@intl-state/core'
import { lazyLanguages } from '@intl-state/core/loader'
import type { Messages } from '../locale/en'

declare module '@intl-state/core' {
  interface Register {
    messages: Messages
  }
}

// The default language is lazy too, so a visitor whose language is `complete` never downloads it.
export const languages = lazyLanguages(new LanguageMap({ $: 'English' } as Messages, 'en'), {
  en: { name: 'English', load: () => import('../locale/en') },
  fr: { name: 'Français', complete: true, load: () => import('../locale/fr') },
  'fr-CA': { name: 'Français (Canada)', load: () => import('../locale/fr-CA') },
  ar: { name: 'العربية', complete: true, load: () => import('../locale/ar') },
})

// A static page is the same for everyone, and the browser must write its dates as the server did.
export const timeZone = 'UTC'
