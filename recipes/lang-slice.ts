import { createLangSlice } from '@intl-state/redux'
import { languages } from './languages.js'

export const langSlice = createLangSlice({ languages })
