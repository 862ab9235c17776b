import { describe, expect, test } from 'vitest'
import { expectRewrite } from './fixtures/expect-rewrite.js'
import { i18nextApp } from './fixtures/i18next-app.js'

describe('scope', () => {
  test('follows any name, and leaves another t alone', () =>
    expectRewrite(`
-import { useTranslation as useText } from 'react-i18next'
+import { useLang } from '@intl-state/redux'
 import { t } from 'table'
 export function View({ rows }) {
-  const text = useText(), size = 2
+  const lang = useLang()
+  const size = 2
-  const say = text.t
-  return [say('title'), t('title'), rows.map((say) => say('title')), size]
+  return [lang.title(), t('title'), rows.map((say) => say('title')), size]
 }
`))

  test('takes no name that is in use', () =>
    expectRewrite(`
-import { useTranslation } from 'react-i18next'
+import { useLang } from '@intl-state/redux'
+import { translate as translate2 } from '@intl-state/core'
 import { translate } from 'canvas'
 export function View({ rows }) {
-  const { t } = useTranslation()
+  const messages = useLang()
-  return rows.map(({ lang, key }) => translate(t(key), lang))
+  return rows.map(({ lang, key }) => translate(translate2(messages, key), lang))
 }
`))

  test('uses the hook and the import that are there', () =>
    expectRewrite(`
-import { useLang } from '@intl-state/redux'
+import { useLang, useScope } from '@intl-state/redux'
-import { useTranslation } from 'react-i18next'
 export function View() {
   const text = useLang()
-  const { t } = useTranslation()
+  const inboxLang = useScope('inbox')
-  return t('title') + t('inbox:title')
+  return text.title() + inboxLang.title()
 }
`))

  test('gives a component that used the global t a hook, and its callbacks the language of the moment', () =>
    expectRewrite(`
-import { t } from 'i18next'
+import { currentLang, useLang } from '@intl-state/redux'
+import { langSlice } from './language'
 export function View({ isHidden }) {
+  const lang = useLang()
   if (isHidden) return null
-  return <a onClick={() => alert(t('title'))}>{['a'].map(() => t('menu.home'))}</a>
+  return <a onClick={() => alert(currentLang(langSlice).title())}>{['a'].map(() => lang.menu.home())}</a>
 }
`))
})

test('names lang in the lists of dependencies that named t, and in no other effect', () =>
  expectRewrite(`
-import { useTranslation } from 'react-i18next'
+import { useLang } from '@intl-state/redux'
 export function useThings(id) {
-  const { t, i18n } = useTranslation()
+  const lang = useLang()
-  useEffect(() => log(t('title')), [id])
+  useEffect(() => log(lang.title()), [id])
-  useEffect(() => load(id), [i18n.language, id])
+  useEffect(() => load(id), [lang.$locale, id])
-  useEffect(() => redraw(), [t, i18n])
+  useEffect(() => redraw(), [lang])
-  return useCallback(() => t('title'), [])
+  return useCallback(() => lang.title(), [lang])
 }
`))

test('converts keys from data, selectors and the type of a key', () =>
  expectRewrite(
    `
-import { exists, t, type ParseKeys } from 'i18next'
+import { findMessage, translate, type MessageKey } from '@intl-state/core'
+import { langStore } from './language'
-export const label = (key: ParseKeys) => t(key)
+export const label = (key: MessageKey) => translate(langStore.lang, key)
-export const state = (name) => t(\`state.\${name}\`, name + '?')
+export const state = (name) => (findMessage(langStore.lang, \`state.\${name}\`) ? translate(langStore.lang, \`state.\${name}\`) : name + '?')
-export const has = (key) => [exists(key), exists(key) ? 1 : 0]
+export const has = (key) => [Boolean(findMessage(langStore.lang, key)), findMessage(langStore.lang, key) ? 1 : 0]
-export const home = () => t(($) => $.menu.home)
+export const home = () => langStore.lang.menu.home()
`,
    { adapter: 'mobx' },
  ))

test('follows what import renamed', () =>
  expectRewrite(
    `
-import { t } from 'i18next'
+import { langStore } from './language'
-export const owner = (user) => t('owner', { user })
+export const owner = (user) => langStore.lang.owner({ user_name: user?.name })
-export const lady = () => t('guest_female')
+export const lady = () => langStore.lang.guest({ context: 'female' })
`,
    { adapter: 'mobx' },
  ))

test("reads the app's own default namespace from lang", async () => {
  const app = i18nextApp({
    'i18n/en/common.json': { title: 'Tea room' },
    'src/view.tsx': `import { useTranslation } from 'react-i18next'
export function View() {
  const { t } = useTranslation('common')
  return t('title') + t('common:title')
}`,
  })
  await app.import({ namespace: 'common' })
  expect(await app.migrate({ adapter: 'mobx' })).toMatchObject({ converted: 2, problems: [] })
  expect(app.text('src/view.tsx')).toContain('const lang = useLang()\n  return lang.title() + lang.title()')
})

test('switches through the store outside React', () =>
  expectRewrite(
    `
-import i18n from 'i18next'
+import { langStore } from './language'
-export const choose = (code) => i18n.changeLanguage(code)
+export const choose = (code) => langStore.updatePreference(code)
`,
    { adapter: 'mobx' },
  ))

test('reads the language of the moment where the instance did, as after an awaited switch', () =>
  expectRewrite(`
-import { useTranslation } from 'react-i18next'
+import { currentLang, useLang, useUpdatePreference } from '@intl-state/redux'
+import { langSlice } from './language'
 export function View() {
-  const { i18n } = useTranslation()
+  const updatePreference = useUpdatePreference()
+  const lang = useLang()
   async function choose() {
-    await i18n.changeLanguage('pl')
+    await updatePreference('pl')
-    say(i18n.t('title'))
+    say(currentLang(langSlice).title())
   }
-  return <a onClick={choose}>{i18n.language}</a>
+  return <a onClick={choose}>{lang.$locale}</a>
 }
`))

test("converts a component named in capitals, getI18n(), and the type of the default namespace's keys", () =>
  expectRewrite(`
-import type { ParseKeys } from 'i18next'
+import { useLang } from '@intl-state/redux'
+import type { MessageKey } from '@intl-state/core'
-import { getI18n, Trans } from 'react-i18next'
-export type Key = ParseKeys<'translation'>
+export type Key = MessageKey
 export function FAQ() {
+  const lang = useLang()
-  return <p lang={getI18n().resolvedLanguage}><Trans i18nKey="title" /></p>
+  return <p lang={lang.$locale}>{lang.title()}</p>
 }
`))
