import { expect, test } from 'vitest'
import { importedApp } from './fixtures/i18next-app.js'

const inView = (use, hook = 'useTranslation()') => `import { Trans, useTranslation } from 'react-i18next'
export function View(props) {
  const { t, i18n } = ${hook}
  return ${use}
}`
const inModule = (use) => `import i18n, { t, type TFunction } from 'i18next'\n${use}`

test.each([
  ["t('gone')", inView, 'no such key. Add it to'],
  ["t('gone', 'Gone')", inView, 'with the text "Gone"'],
  ["t('menu')", inView, 'names a group'],
  ["t('title', { ns: 'other' })", inView, 'no namespace "other"'],
  ['t(`gone.${props.id}`)', inView, '"gone.*": The catalog has no such key'],
  ["t('hello')", inView, 'needs "name"'],
  ["t('cups_one')", inView, 'one form of a plural'],
  ["t('basic')", inView, 'has the tag <strong>'],
  ["t('hello', props.values)", inView, 'not written out'],
  ["t('hello', { ...props })", inView, 'not written out'],
  ["t('title', { id: props.next() })", inView, 'calls something'],
  ["t('title', { lng: 'pl' })", inView, 'option lng'],
  ["t('steps', { returnObjects: true })", inView, 'option returnObjects'],
  ['t(`${props.ns}:title`)', inView, 'namespace is known only at run time'],
  ['t(`guest_${props.who}`)', inView, 'import renamed'],
  ["t(props.next(), 'None')", inView, 'key calls something'],
  ["<p dangerouslySetInnerHTML={{ __html: t('hello', { name: props.name }) }} />", inView, 'becomes HTML'],
  ['props.render(t)', inView, 't is passed on'],
  ["i18n.changeLanguage('pl').then((other) => other('title'))", inView, 'uses the t that it resolves to'],
  ["i18n.on('languageChanged', props.redraw)", inView, 'no events'],
  ['<Trans i18nKey={props.id} />', inView, 'only at run time'],
  ['<Trans i18nKey="title" parent="p" />', inView, 'the prop parent'],
  ['<Trans i18nKey="terms" values={{ name: 1 }} />', inView, 'no element for the tag <terms>'],
  ['<Trans i18nKey="basic" components={props.tags} />', inView, 'components are not written out'],
  ["t('title')", (use) => inView(use, 'useTranslation(props.ns)'), 'namespace is known only at run time'],
  [
    "t('title')",
    (use) => inView(use, "useTranslation('inbox', { lng: 'pl' })"),
    'other than a fixed keyPrefix',
  ],
  [
    "t('title')",
    (use) =>
      `import { LangProvider } from '@intl-state/redux';${inView(`<LangProvider>{${use}}</LangProvider>`)}`,
    'renders LangProvider',
  ],
  ["export const TITLE = t('title')", inModule, 'while the module loads'],
  ["export const TITLES = ['title'].map((key) => t(key))", inModule, 'while the module loads'],
  ["const make = () => t('title'), again = () => make(); again()", inModule, 'while the module loads'],
  ["class Menu { title = t('title') }; export const menu = new Menu()", inModule, 'while the module loads'],
  ["export const title = () => t('inbox:title')", inModule, 'may not be loaded'],
  ["export const choose = () => i18n.changeLanguage('pl')", inModule, 'Mend it first'],
  ["export const title = (say: TFunction) => say('title')", inModule, 'is a parameter'],
  ["export const late = () => require('i18next')", inModule, 'Only a named import'],
  ["vi.mock('react-i18next')", inModule, 'this mock'],
])('leaves %s, and says why', async (use, fileWith, reason) => {
  const app = await importedApp({ 'src/view.tsx': fileWith(use) })
  const { problems, converted } = await app.migrate()
  const text = app.text('src/view.tsx')
  expect(text).toContain(use)
  expect(converted).toBe(0)
  const line = text.slice(0, text.indexOf(use)).split('\n').length
  const listed = problems.map((one) => `${one.line} "${one.key}": ${one.message} ${one.fix}`)
  expect(listed).toContainEqual(expect.stringMatching(`^${line} .*(${reason.replace('*', '\\*')})`))
})

test('converts a site once its cure is followed', async () => {
  const app = await importedApp({ 'src/view.tsx': inView("t('title') + t('gone')") })
  expect(await app.migrate()).toMatchObject({
    converted: 1,
    left: 1,
    problems: [{ code: 'MISSING_KEY', key: 'gone' }],
  })
  app.write({ 'locale/en.json': { ...JSON.parse(app.text('locale/en.json')), gone: 'Gone' } })
  expect(await app.migrate()).toMatchObject({ converted: 1, left: 0, problems: [] })
  expect(app.text('src/view.tsx')).toBe(`import { useLang } from '@intl-state/redux'
export function View(props) {
  const lang = useLang()
  return lang.title() + lang.gone()
}`)
})

test('counts two like sites on a line, and lists them once', async () => {
  const app = await importedApp({ 'src/view.tsx': inView("t('gone') + t('gone') + t('lost')") })
  expect(await app.migrate()).toMatchObject({ left: 3, problems: [{ key: 'gone' }, { key: 'lost' }] })
})

test('leaves keys from data while the data holds one that has moved', async () => {
  const app = await importedApp({
    'src/menu.ts': "export const MENU = ['title', 'inbox:folders.sent']",
    'src/view.tsx': inView('t(props.id)'),
  })
  const { problems } = await app.migrate()
  expect(problems.map(({ message }) => message)).toEqual([
    'This key is kept as data, and its message is now "inbox.folders.sent".',
    'Its key comes from data, and some keys there have moved.',
  ])
})

test('says so if it cannot have i18next follow a switch', async () => {
  const store =
    "import { LangStore } from '@intl-state/mobx'\nexport default new LangStore({ languages, prepare })"
  const app = await importedApp({ 'src/language.ts': store, 'src/view.tsx': inView('props.render(t)') })
  const { problems, files } = await app.migrate()
  expect(problems[0].message).toBe('What is left on i18next does not follow a switch.')
  expect(files).not.toContainEqual(expect.stringContaining('language.ts'))
})
