import { currentLang } from '@intl-state/redux'
import { langSlice } from './lang-slice.js'

export const FIRST_COLUMN = currentLang(langSlice).columns.first()
