import { expect, test } from 'vitest'
import { expectRewrite } from './fixtures/expect-rewrite.js'
import { importedApp } from './fixtures/i18next-app.js'

test('passes lang to a function that was given t, and to the next one', () =>
  expectRewrite(`
-import type { TFunction } from 'i18next'
+import { useLang } from '@intl-state/redux'
+import type { Intl } from '@intl-state/core'
-import { useTranslation } from 'react-i18next'
-const cups = (count: number, t: TFunction) => t('cups', { count })
+const cups = (count: number, lang: Intl) => lang.cups({ count })
-function useOrder(say) {
+function useOrder(lang) {
-  return useMemo(() => say('title') + cups(2, say), [say])
+  return useMemo(() => lang.title() + cups(2, lang), [lang])
 }
 export function View() {
-  const { t } = useTranslation()
+  const lang = useLang()
-  return useOrder(t)
+  return useOrder(lang)
 }
`))

test('gives the hook to a component that got t as a prop', () =>
  expectRewrite(`
-import type { TFunction } from 'i18next'
+import { useLang } from '@intl-state/redux'
-import { useTranslation } from 'react-i18next'
-function Row(props: { t: TFunction; name: string }) {
+function Row(props: { name: string }) {
+  const lang = useLang()
-  return <p>{props.t('hello', { name: props.name })}</p>
+  return <p>{lang.hello({ name: props.name })}</p>
 }
 export function View() {
-  const { t } = useTranslation()
+  const lang = useLang()
-  return <Row t={t} name={t('guest')} />
+  return <Row name={lang.guest()} />
 }
`))

test('writes the key that a selector gives', () =>
  expectRewrite(`
-import { keyFromSelector, type SelectorKey } from 'i18next'
+import type { MessageKey } from '@intl-state/core'
-export const home: SelectorKey = keyFromSelector(($) => $.menu.home)
+export const home: MessageKey = 'menu.home'
`))

const LABEL = "export const label = (t) => t('title')"
const viewWith = (hook = '') => `import { useTranslation } from 'react-i18next'
import { label } from './label'
export function View() {
  const { t } = useTranslation(${hook})
  return label(t)
}`

test('converts a function of another file together with its callers', async () => {
  const app = await importedApp({ 'src/label.ts': LABEL, 'src/a.tsx': viewWith(), 'src/b.tsx': viewWith() })
  expect(await app.migrate()).toMatchObject({ converted: 3, problems: [] })
  expect(app.text('src/label.ts')).toBe('export const label = (lang) => lang.title()')
  expect(app.text('src/b.tsx')).toContain('return label(lang)')
})

test.each([
  ['one of its sites is left', { 'src/label.ts': `${LABEL} + t('gone')` }],
  ['it needs a namespace', { 'src/label.ts': `${LABEL} + t('inbox:title')` }],
  ["another caller's t has a namespace", { 'src/b.tsx': viewWith("'inbox'") }],
  ['another caller passes something else', { 'src/b.ts': "import { label } from './label'\nlabel(String)" }],
  ['it is passed on itself', { 'src/b.ts': "import { label } from './label'\nall.map(label)" }],
  ['it is imported by an alias', { 'src/b.ts': "import { label } from '@shared/label'\nlabel(String)" }],
  ['it is exported again', { 'src/index.ts': "export * from './label'" }],
  ['it is imported later', { 'src/b.ts': "import('./label')" }],
])('a function goes on getting t if %s', async (_, files) => {
  const app = await importedApp({ 'src/label.ts': LABEL, 'src/a.tsx': viewWith(), ...files })
  const { problems } = await app.migrate()
  expect(app.text('src/label.ts')).toContain(LABEL)
  expect(app.text('src/a.tsx')).toBe(viewWith())
  expect(problems[0].message).toBe('t is passed on.')
})
