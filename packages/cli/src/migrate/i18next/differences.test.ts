import { expect, test } from 'vitest'
import { renderBoth, viewOf } from './fixtures/render-both.js'

const resources = {
  en: {
    translation: {
      title: 'Tea room',
      only: 'Only here',
      on: 'On: {{on}}',
      owner: 'Run by {{user.name}}',
      item: 'Items',
      item_one: 'An item',
      item_other: '{{count}} items',
      place_one: '{{count}}st',
      place_two: '{{count}}nd',
      place_few: '{{count}}rd',
      place_other: '{{count}}th',
      file: 'File',
      file_other: 'Files',
      cart: '{{count}} in cart',
      cart_zero: 'Empty cart',
      terms: 'Terms &amp; <strong>rules</strong>&nbsp;apply',
      see: 'See $t(inbox:title)',
      raw: 'Hi {{- name}}',
      link: 'See <0 href="/x">this</0>',
    },
    inbox: { title: 'Inbox', head: '$t(title) > mail' },
  },
}

/** Each case is a view, what i18next shows, and the reason that it is listed for. With no reason, it is converted. */
async function expectCases(app, cases) {
  const views = cases.map(([view]) => (typeof view === 'string' ? { code: view } : view))
  const { results, problems } = await renderBoth({ resources, ...app, views })
  results.forEach(({ code, before, after, listed }, at) => {
    const [, shown, reason] = cases[at]
    expect.soft(before, code).toEqual([`<div>${shown}</div>`])
    expect.soft(listed, code).toEqual(reason ? [expect.stringContaining(reason)] : [])
    if (!reason?.startsWith('Converted')) expect.soft(after, code).toEqual(before)
  })
  return problems.map(({ message }) => message)
}

test('keys from data', async () => {
  const code = viewOf('t(props.id)', "'inbox'")
  await expectCases({}, [
    [{ code, props: { id: 'title' } }, 'Inbox'],
    [{ code, props: { id: 'Green tea' } }, 'Green tea'],
    [{ code, props: {} }, ''],
    [`const ids = ['gone', 'title']\n${viewOf('t(ids)', "'inbox'")}`, 'Inbox', 'may be a list'],
    [{ code, props: { id: ['gone', 'title'] }, extension: 'jsx' }, 'Inbox', 'Converted. A list of keys'],
  ])
})

test('plurals, references and markup', async () => {
  await expectCases({}, [
    [viewOf("t('place', { count: 2, ordinal: true })"), '2nd', 'ordinal forms'],
    [viewOf("t('file', { count: 2 })"), 'Files', 'may choose "file_other"'],
    [viewOf("t('file')"), 'File'],
    [viewOf("t('cart', { count: 0 })"), 'Empty cart'],
    [viewOf("t('cart', { count: 3 })"), '3 in cart'],
    [viewOf("t('inbox:head')"), 'Tea room &gt; mail', '$t() with no namespace'],
    [viewOf("t('head')", "'inbox'"), 'Inbox &gt; mail'],
    [viewOf("i18n.t('title')", "'inbox'"), 'Tea room'],
    [viewOf('<Trans i18nKey="terms" />'), 'Terms &amp; <strong>rules</strong>\u00a0apply', 'may decode'],
    [viewOf(`<Trans i18nKey="raw" values={{ name: '<i>Al</i>' }} />`), 'Hi <i>Al</i>', 'whose tags'],
    [viewOf('<Trans i18nKey="link" components={[<a />]} />'), 'See <a href="/x">this</a>', 'kept as text'],
  ])
})

test('values that are absent, or are no text', async () => {
  const typed = (call, type) => viewOf(call, '', `props: { value${type} }`)
  const untyped = (call, props) => ({ code: viewOf(call), props, extension: 'jsx' })
  await expectCases({}, [
    [viewOf("t('on', { on: false })"), 'On: false'],
    [{ code: typed("t('on', { on: props.value })", ': boolean'), props: { value: false } }, 'On: false'],
    [typed("t('on', { on: props.value })", '?: boolean'), 'On: '],
    [
      untyped("t('on', { on: props.value })", { value: false }),
      'On: false',
      'Converted. A value that is true',
    ],
    [viewOf("t('item', { count: undefined })"), 'Items', 'other than a number'],
    [viewOf("t('item', { count: props.items?.length })"), 'Items', 'other than a number'],
    [untyped("t('item', { count: props.value })"), 'Items', 'Converted. A count that is undefined'],
    [typed("t('owner', { user: props.value })", '?: User'), 'Run by {{user.name}}', 'may be no object'],
    [
      untyped("t('owner', { user: props.value })"),
      'Run by {{user.name}}',
      'Converted. If this object is absent',
    ],
  ])
})

test('fallbackNS', async () => {
  await expectCases({ options: { fallbackNS: 'translation' } }, [
    [viewOf("t('only') + t('title')", "'inbox'"), 'Only hereInbox'],
    [{ code: viewOf('t(props.id)', "'inbox'"), props: { id: 'only' } }, 'Only here', 'through fallbackNS'],
  ])
})

test('defaultNS, in init and on a provider', async () => {
  await expectCases({ options: { defaultNS: 'inbox' } }, [[viewOf("t('title')"), 'Inbox']])
  await expectCases({ providedNamespace: 'inbox' }, [
    [viewOf("t('title')"), 'Inbox', 'I18nextProvider'],
    [viewOf('<Trans i18nKey="title" />'), 'Inbox', 'I18nextProvider'],
    [viewOf("t('title')", "'translation'"), 'Tea room'],
  ])
})

test('nsSeparator: false', async () => {
  await expectCases({ options: { nsSeparator: false } }, [
    [viewOf("t('inbox:title')"), 'inbox:title', 'no such key'],
    [viewOf("t('see')"), 'See inbox:title', 'nsSeparator off'],
  ])
})

test('other options of init', async () => {
  const options = {
    fallbackLng: 'de',
    react: { defaultTransParent: 'p' },
    interpolation: { escapeValue: true },
  }
  const problems = await expectCases({ options }, [
    [viewOf("t('title')"), 'Tea room'],
    [viewOf('<Trans i18nKey="title" />'), '<p>Tea room</p>', 'react.defaultTransParent'],
    [viewOf("t('on', { on: '<' })"), 'On: &amp;lt;', 'Converted. i18next escaped'],
  ])
  expect(problems).toContainEqual(expect.stringContaining('fallbackLng may say otherwise'))
})
