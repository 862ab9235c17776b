import { detect, fromNavigator, savedInLocalStorage } from '@intl-state/core/detect'
import { createLangSlice } from '@intl-state/redux'
import { configureStore } from '@reduxjs/toolkit'
import { languages } from '../languages.js'

const saved = savedInLocalStorage()

export const langSlice = createLangSlice({
  languages,
  preferences: detect(languages, [saved, fromNavigator()]),
  save: saved.save,
})
export const store = configureStore({ reducer: { lang: langSlice.reducer } })

saved.subscribe((preferences) => store.dispatch(langSlice.updatePreference(preferences)))
