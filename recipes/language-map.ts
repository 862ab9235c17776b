import { LanguageMap } from '@intl-state/core'
import { messages as de } from './locale/de.js'
import { messages as en } from './locale/en.js'
import { messages as fr } from './locale/fr.js'

export const languageMap = new LanguageMap(en, 'en').merge({ fr, de })

declare module '@intl-state/core' {
  interface Register {
    messages: typeof en
  }
}
