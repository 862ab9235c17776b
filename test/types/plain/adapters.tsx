import { LanguageMap } from '@intl-state/core'
import { detect, fromNavigator } from '@intl-state/core/detect'
import { lazyLanguages, remoteLanguages, type Manifest } from '@intl-state/core/loader'
import * as plain from '@intl-state/core/react'
import {
  fromCookie,
  languageMiddleware,
  languageRoute,
  negotiate,
  preloadUrls,
} from '@intl-state/core/server'
import * as mobx from '@intl-state/mobx'
import * as redux from '@intl-state/redux'
import { combineSlices, configureStore } from '@reduxjs/toolkit'
import express, { type Request } from 'express'
import { createServer } from 'node:http'
import { expectTypeOf } from 'vitest'
import { en, fr, map } from './messages.js'

const languages = lazyLanguages(
  new LanguageMap(en, 'en'),
  { fr: { name: 'Français', load: async () => ({ messages: fr }) } },
  {
    namespaces: {
      help: {
        default: async () => ({ default: { title: 'Help', page: (n: number) => `${n}` } }),
        fr: async () => ({ default: { title: 'Aide' } }),
      },
    },
  },
)
lazyLanguages(map, {
  // @ts-expect-error a lazy language with a mismatched message
  de: { name: 'Deutsch', load: async () => ({ default: { $: 'Deutsch', hello: 'Hallo' } }) },
})

declare const manifest: Manifest<'en' | 'fr'>
const remote = remoteLanguages<typeof en>(manifest)
expectTypeOf(remoteLanguages(manifest).languageMap.availables).toEqualTypeOf<('en' | 'fr')[]>()

const store = new mobx.LangStore({ languages, preferences: detect(languages, [fromNavigator()]) })
expectTypeOf(store.lang.help.page).toEqualTypeOf<(n: number) => string>()
expectTypeOf(store.lang.$preferences).toEqualTypeOf<readonly ('en' | 'fr')[]>()
expectTypeOf(new mobx.LangStore({ languages: map }).lang.hello).toEqualTypeOf<(name: string) => string>()
store.load('help')
// @ts-expect-error a wrong namespace
store.load('hepl')
preloadUrls(remote, store.snapshot)

const slice = redux.createLangSlice({ languages: remote })
const reduxStore = configureStore({ reducer: combineSlices(slice, { clicks: () => 0 }) })
expectTypeOf(reduxStore.dispatch(slice.updatePreference('fr'))).toEqualTypeOf<Promise<boolean>>()
expectTypeOf(slice.selectLang(reduxStore.getState()).hello).toEqualTypeOf<(name: string) => string>()
reduxStore.dispatch(slice.updateFormats({ timeZone: 'UTC' }))
// @ts-expect-error the state is under another key
redux.createLangSlice({ languages: map, reducerPath: 'i18n' }).selectLang(reduxStore.getState())

export function Page() {
  expectTypeOf(mobx.useLang<typeof en>().hello).toEqualTypeOf<(name: string) => string>()
  expectTypeOf(redux.useScope<typeof en, 'settings'>('settings').title).toEqualTypeOf<() => string>()
  // @ts-expect-error with no `Register` and no type argument, no message is known
  mobx.useLang().welcome()
  return (
    <mobx.LangProvider store={store} fallback="…">
      <redux.LangProvider slice={slice}>
        <plain.LangProvider lang={store.lang} />
      </redux.LangProvider>
    </mobx.LangProvider>
  )
}

express()
  .use(languageRoute('dist/lang'))
  .use(languageMiddleware(map))
  .use(languageMiddleware(map, { sources: [(request: Request) => request.hostname, fromCookie()] }))
createServer(languageRoute('dist/lang'))
createServer(async (request, response) =>
  response.end((await languageMiddleware(map)(request, response)).hello('Ann')),
)
negotiate(new Request('http://localhost'), map).then(({ lang }) => lang.hello('Ann'))
