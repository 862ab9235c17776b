import { createLangSlice } from '@intl-state/redux'
import { combineSlices, configureStore, createSlice, type Store } from '@reduxjs/toolkit'
import { languages, timeZone } from './languages'

export const langSlice = createLangSlice({ languages, timeZone })

export const basketSlice = createSlice({
  name: 'basket',
  initialState: 0,
  reducers: { added: (count) => count + 1 },
})

// Made once: Redux probes it with `Math.random()`, which Cache Components refuse during a render.
const reducer = combineSlices(langSlice, basketSlice)

export function makeStore(): Store {
  return configureStore({ reducer })
}
