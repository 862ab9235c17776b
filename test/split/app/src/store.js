import { configureStore } from '@reduxjs/toolkit'
import { langSlice } from './lang-slice.js'

const reducer = {
  lang: langSlice.reducer,
  route: (route = null, { type, payload }) => (type === 'go' ? payload : route),
  toasts: (toasts = [], { type, payload }) => (type === 'toast' ? [...toasts, payload] : toasts),
}

export const createStore = (preloadedState) => configureStore({ reducer, preloadedState })
