import { Intl, type LangState } from '@intl-state/core'
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query'
import { languages } from '../languages.js'

/** Unlike `selectLang`, this names the visitor's language even while its messages are on their way. */
export const selectLocale = (state: unknown): string =>
  new Intl(languages.languageMap, (state as { lang: LangState }).lang.preferences).$locale

export const api = createApi({
  baseQuery: fetchBaseQuery({
    baseUrl: `${location.origin}/api`,
    prepareHeaders(headers, { getState }) {
      headers.set('Accept-Language', selectLocale(getState()))
    },
  }),
  tagTypes: ['Translated'],
  endpoints: (build) => ({
    menu: build.query<string[], undefined>({ query: () => 'menu', providesTags: ['Translated'] }),
    stock: build.query<number, undefined>({ query: () => 'stock' }),
  }),
})
