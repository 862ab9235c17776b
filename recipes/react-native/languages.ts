import { LanguageMap } from '@intl-state/core'
import { lazyLanguages } from '@intl-state/core/loader'
import en from './locale/en'

export const languages = lazyLanguages(new LanguageMap(en, 'en'), {
  ar: { name: 'العربية', load: () => import('./locale/ar') },
  ru: { name: 'Русский', load: () => import('./locale/ru') },
})

declare module '@intl-state/core' {
  interface Register {
    messages: typeof en
  }
}
