import { expect, test } from 'vitest'
import { reactIntlApp } from './fixtures/render-both.js'

const tableOf = (entries) => `import { defineMessages } from 'react-intl'
export default defineMessages({ ${entries} })
`
const viewOf = (children) => `import { FormattedMessage } from 'react-intl'
import messages from './messages.js'
export const View = ({ name }) => <p>${children}</p>
`
const PICKED = '<FormattedMessage {...messages[name]} />'

async function moved(entries, children, catalogs, others) {
  const app = reactIntlApp(
    { 'messages.js': tableOf(entries), 'view.jsx': viewOf(children) },
    catalogs,
    others,
  )
  const { problems, left } = await app.migrate()
  const listed = problems.filter(({ file }) => /\.jsx?$/.test(file)).map(({ message }) => message)
  return { app, left, listed, catalog: JSON.parse(app.text('locale/en.json')) }
}

test('moves texts and descriptions to the catalog, and leaves the ids once nothing is left', async () => {
  const entries = `a: { id: 'a', defaultMessage: \` One\n   two \`, description: 'A note' }, b: { id: 'b', defaultMessage: 'Bee', description: 'An insect' }`
  const { app, catalog, listed } = await moved(entries, PICKED, { en: { b: 'Bee' } })
  expect(catalog).toEqual({
    a: { defaultMessage: 'One two', description: 'A note' },
    b: { defaultMessage: 'Bee', description: 'An insect' },
  })
  expect(listed).toEqual([expect.stringContaining('whitespace is collapsed')])
  expect(app.text('src/messages.js')).toBe("export default { a: { id: 'a' }, b: { id: 'b' } }\n")
})

test('keeps whitespace if the tools do, and keeps the texts in the code while a site is left', async () => {
  const config = { '.babelrc': { plugins: [['formatjs', { preserveWhitespace: true }]] } }
  const entries = "a: { id: 'a', defaultMessage: ' One  two' }"
  const { app, catalog } = await moved(entries, `${PICKED}<FormattedMessage id="gone" />`, { en: {} }, config)
  expect(catalog).toEqual({ a: ' One  two' })
  expect(app.text('src/messages.js')).toBe(tableOf(entries))
})

test.each([
  ["a: { id: 'a', defaultMessage: 'One' }, b: { id: 'a', defaultMessage: 'Two' }", 'different texts'],
  ["a: { id: 'a', defaultMessage: 'One {' }", 'Invalid ICU'],
  ["a: { id: 'then', defaultMessage: 'Then' }", 'reserved'],
  ["a: { defaultMessage: 'No id' }", 'cannot be told'],
])('moves nothing of %s, and leaves each site that may get it', async (entries, reason) => {
  const { catalog, left, listed } = await moved(entries, `${PICKED}<FormattedMessage {...messages.a} />`)
  expect([catalog, left]).toEqual([{}, 2])
  for (const message of listed) expect(message).toContain(reason)
})

test("keeps the catalog's text, and lists a defaultMessage that differs", async () => {
  const { catalog, listed } = await moved("a: { id: 'a', defaultMessage: 'Old' }", PICKED, {
    en: { a: 'New' },
  })
  expect(catalog).toEqual({ a: 'New' })
  expect(listed).toEqual([`A language with no translation showed "Old", and now shows the catalog's "New".`])
})

// FormatJS hashes the text, or the text and the description with a # between them.
test.each([
  [
    'a pattern in the configuration',
    { 'vite.config.js': "formatjs({ idInterpolationPattern: '[sha512:contenthash:base64:6]' })" },
  ],
  ['the usual pattern, if a translation has that id', {}],
])('generates ids by %s', async (_, config) => {
  const entries = "a: { defaultMessage: 'Cancel' }"
  const { app, catalog } = await moved(entries, PICKED, { en: {}, de: { '47FYwb': 'Abbrechen' } }, config)
  expect(catalog).toEqual({ '47FYwb': 'Cancel' })
  expect(app.text('src/messages.js')).toBe("export default { a: { id: '47FYwb' } }\n")
})
