import { configureStore, createListenerMiddleware } from '@reduxjs/toolkit'
import { langSlice } from '../lang-slice.js'
import { userSlice } from '../logout/user-slice.js'
import { saveToProfile } from './profile.js'

const { applied, requested } = langSlice.actions

const { middleware, startListening } = createListenerMiddleware()
startListening({
  actionCreator: userSlice.actions.loggedIn,
  effect: ({ payload: user }, { dispatch }) => void dispatch(requested(user.language)),
})
startListening({ actionCreator: applied, effect: ({ meta }) => saveToProfile(meta.language) })

export const store = configureStore({
  reducer: { lang: langSlice.reducer, user: userSlice.reducer },
  middleware: (getDefault) => getDefault({ thunk: false }).prepend(middleware),
})
langSlice.connect(store)
