import { createMessages, type Intl, type LocalizedString } from '@intl-state/core'
import { remoteLanguages, type Manifest } from '@intl-state/core/loader'
import * as mobx from '@intl-state/mobx'
import * as redux from '@intl-state/redux'
import { expectTypeOf } from 'vitest'

export const en = createMessages({
  $: 'English',
  hello: (name: string) => `Hello ${name}!`,
  settings: { title: 'Settings' },
})

declare module '@intl-state/core' {
  interface Register {
    messages: typeof en
    languages: 'en' | 'fr'
    localizedStrings: true
  }
}

declare function toast(text: LocalizedString): void
declare const manifest: Manifest<'en' | 'fr'>

export function useEverything(lang: Intl) {
  toast(lang.hello('Ann'))
  toast(mobx.useLang().hello('Ann'))
  toast(redux.useScope('settings').title())
  toast(new mobx.LangStore({ languages: remoteLanguages(manifest) }).lang.settings.title())
  expectTypeOf(redux.useLang().$languageMap.availables).toEqualTypeOf<('en' | 'fr')[]>()
  expectTypeOf(lang.hello('Ann')).toExtend<string>()

  // @ts-expect-error text that was not translated
  toast('Saved')
  // @ts-expect-error a wrong key
  mobx.useLang().helo('Ann')
  // @ts-expect-error a message is no scope
  mobx.useScope('hello')
}
