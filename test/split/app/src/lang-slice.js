import { createLangSlice } from '@intl-state/redux'
import { languages } from 'virtual:intl-state'

export const langSlice = createLangSlice({ languages })
