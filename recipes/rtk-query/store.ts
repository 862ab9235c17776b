import { configureStore, createListenerMiddleware } from '@reduxjs/toolkit'
import { langSlice } from '../lang-slice.js'
import { api, selectLocale } from './api.js'

const listener = createListenerMiddleware()
listener.startListening({
  actionCreator: langSlice.actions.applied,
  effect(_, { dispatch, getState, getOriginalState }) {
    if (selectLocale(getState()) === selectLocale(getOriginalState())) return
    dispatch(api.util.invalidateTags(['Translated']))
  },
})

export const store = configureStore({
  reducer: { lang: langSlice.reducer, api: api.reducer },
  middleware: (getDefault) => getDefault().prepend(listener.middleware).concat(api.middleware),
})
