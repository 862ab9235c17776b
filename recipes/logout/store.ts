import { combineReducers, configureStore, createAction, type Action } from '@reduxjs/toolkit'
import { langSlice } from '../lang-slice.js'
import { userSlice } from './user-slice.js'

export const loggedOut = createAction('loggedOut')

const appReducer = combineReducers({ lang: langSlice.reducer, user: userSlice.reducer })
export type RootState = ReturnType<typeof appReducer>

function reducer(state: Partial<RootState> | undefined, action: Action): RootState {
  return appReducer(loggedOut.match(action) ? { lang: state?.lang } : state, action)
}

export const makeStore = (preloadedState?: Partial<RootState>) => configureStore({ reducer, preloadedState })
