import { describe, test } from 'vitest'
import { expectRewrite } from './fixtures/expect-rewrite.js'

describe('formatting', () => {
  const TABS = `
 // Žluťoučký 🍵
 import React from "react";
-import { Trans, useTranslation } from "react-i18next";
+import { useLang } from "@intl-state/redux";
 
-export const Title = () => (
-\t<h1>
-\t\t<Trans i18nKey="title" />
-\t</h1>
-);
+export const Title = () => {
+\tconst lang = useLang();
+\treturn (
+\t\t<h1>
+\t\t\t{lang.title()}
+\t\t</h1>
+\t);
+};
 export function View({ name }) {
-\tconst { t } = useTranslation(); // first
+\tconst lang = useLang(); // first
 \treturn [
-\t\tt("menu.sign-in" /* why */),
+\t\tlang.menu["sign-in"]() /* why */,
-\t\tt("hello", {
+\t\tlang.hello({
 \t\t\t// who
 \t\t\tname,
 \t\t}),
 \t];
 }
`
  test.each([
    ['tabs, quotes, semicolons and comments', (text) => text],
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['CR', (text) => text.replaceAll('\n', '\r')],
    ['a byte-order mark', (text) => `\uFEFF${text}`],
    ['no last line break', (text) => text.trimEnd()],
  ])('keeps %s', (_, save) => expectRewrite(TABS, { save }))

  test('keeps the comment of a value that it drops', () =>
    expectRewrite(
      `
-import { t } from 'i18next'
+import { langStore } from './language'
-export const title = () => t('title', {
-  size: 2, // not */ shown
-})
+export const title = () => langStore.lang.title() /* not * / shown */
`,
      { adapter: 'mobx' },
    ))

  test('joins no two statements where there are no semicolons', () =>
    expectRewrite(`
-import { Trans, useTranslation } from 'next-i18next'
+import { useLang } from '@intl-state/redux'
-export function Short() { const { t } = useTranslation(); return t('title') }
+export function Short() { const lang = useLang(); return lang.title() }
 export function Guarded() {
-  const { t } = useTranslation()
+  const lang = useLang()
-  ;[t('title')].forEach(log)
+  ;[lang.title()].forEach(log)
 }
 export function Bracket() {
-  (log || alert)(1)
+  const lang = useLang()
+  ;(log || alert)(1)
-  return <p><Trans i18nKey="title" /></p>
+  return <p>{lang.title()}</p>
 }
`))

  test('reads JSX in a .js file, and writes the extension that the app does', () =>
    expectRewrite(
      `
 'use client'
-import i18n from './i18n.js'
+import { currentLang } from '@intl-state/redux'
+import { langSlice } from './language.js'
-export const toast = () => show(<p>{i18n.t('title')}</p>)
+export const toast = () => show(<p>{currentLang(langSlice).title()}</p>)
`,
      {
        file: 'src/view.js',
        files: { 'src/i18n.js': "import i18next from 'i18next'\nexport default i18next.createInstance()" },
      },
    ))
})
