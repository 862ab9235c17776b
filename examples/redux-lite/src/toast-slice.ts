import type { MessageRef } from '@intl-state/core'
import { createSlice, type PayloadAction } from '@reduxjs/toolkit'

/** The app's own state. A `MessageRef` is plain JSON, so it belongs in a store as a translated text does not. */
export const toastSlice = createSlice({
  name: 'toast',
  initialState: { message: null as MessageRef | null },
  reducers: {
    set: (_, { payload }: PayloadAction<MessageRef | null>) => ({ message: payload }),
  },
  selectors: {
    selectMessage: ({ message }) => message,
  },
})
