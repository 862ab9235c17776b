import { createSlice, type PayloadAction } from '@reduxjs/toolkit'

export interface User {
  name: string
  language: string
}

export const userSlice = createSlice({
  name: 'user',
  initialState: null as User | null,
  reducers: { loggedIn: (_, { payload }: PayloadAction<User>) => payload },
})
