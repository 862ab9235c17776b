import { createLangRouting } from '@intl-state/core/next'
import { languages, timeZone } from './languages'

export const routing = createLangRouting({ languages, timeZone })
