import * as imported from '@reduxjs/toolkit'

// Node finds no named exports in Redux Toolkit 1.9, so `exports` gives it this file in place of toolkit.ts.
const toolkit: typeof imported = Reflect.get(imported, 'default') ?? imported

export const bindActionCreators: typeof imported.bindActionCreators = toolkit.bindActionCreators
export const createSlice: typeof imported.createSlice = toolkit.createSlice
