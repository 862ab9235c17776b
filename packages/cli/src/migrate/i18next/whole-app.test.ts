import { chmodSync, cpSync, linkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readFolder } from '../../fixtures/project.js'
import { importedApp } from './fixtures/i18next-app.js'

const TITLE = "import { t } from 'i18next'\nexport const title = () => t('title')\n"
const LEFT = "import { t } from 'i18next'\nexport const gone = () => t('gone')\n"
const messagesOf = ({ problems }) => problems.map(({ message }) => message)

test('one read-only file stops the run before any file is written', async () => {
  const app = await importedApp({ 'src/a.ts': TITLE, 'src/b.ts': TITLE, 'src/c.ts': TITLE })
  chmodSync(join(app.root, 'src/b.ts'), 0o444)
  const before = readFolder(join(app.root, 'src'))
  await expect(app.migrate()).rejects.toThrow(/b\.ts.*read-only/)
  expect(readFolder(join(app.root, 'src'))).toEqual(before)
})

test('a file is replaced in one step, so that a killed run cannot cut it', async () => {
  const app = await importedApp({ 'src/a.ts': TITLE })
  // A second name for the old file would see any write that went into that file.
  linkSync(join(app.root, 'src/a.ts'), join(app.root, 'old.txt'))
  await app.migrate()
  expect(app.text('old.txt')).toBe(TITLE)
  expect(app.text('src/a.ts')).toContain('currentLang(langSlice).title()')
})

test("the store does not import i18next's module at once, if that module imports the store", async () => {
  const app = await importedApp({
    'src/i18n.ts': "import i18n from 'i18next'\nimport { store } from './store'\nexport default i18n",
    'src/store.ts': "import { langSlice } from './language'",
    'src/left.ts': LEFT,
  })
  await app.migrate()
  expect(app.text('src/language.ts')).toContain(
    "async (code) => (await import('./i18n')).default.changeLanguage(code)",
  )
  expect(app.text('src/language.ts')).not.toContain("from './i18n'")
})

test('a file that the store imports does not import the store', async () => {
  const app = await importedApp({ 'src/api.ts': TITLE })
  app.write({ 'src/language.ts': `import { title } from './api'\n${app.text('src/language.ts')}` })
  expect(messagesOf(await app.migrate())).toEqual([expect.stringContaining('would make a cycle')])
})

test('an import gets no extension, if any import of the app has none', async () => {
  const other = "import { a } from './vendor.js'\nimport { b } from './title'"
  const app = await importedApp({ 'src/title.ts': TITLE, 'src/other.ts': other })
  await app.migrate()
  expect(app.text('src/title.ts')).toContain("from './language'\n")
})

test('lists each test that renders converted code with no provider', async () => {
  const app = await importedApp({
    'src/view.tsx':
      "import { Trans } from 'react-i18next'\nexport const View = () => <Trans i18nKey='title' />",
    'src/page.tsx': "export { View } from './view'",
    'src/page.test.tsx': "import { View } from './page'\nrender(<View />)",
    'src/test/render.tsx': "import { LangProvider } from '@intl-state/core/react'",
    'src/view.test.tsx':
      "import { View } from './view'\nimport { render } from './test/render'\nrender(<View />)",
    'src/plain.test.tsx': 'render(<p />)',
  })
  expect((await app.migrate()).problems).toMatchObject([
    {
      file: join(app.root, 'src/page.test.tsx'),
      line: 2,
      message: expect.stringContaining('no LangProvider'),
    },
  ])
})

test('reads options through spreads and imports, and lists those that it cannot read', async () => {
  const app = await importedApp({
    'src/options.ts': "export const shared = { postProcess: 'upper' }",
    'src/i18n.ts': `import i18n from 'i18next'
import { shared } from './options'
i18n.use(plugin).init({ ...shared, react: window.react })`,
    'src/title.ts': TITLE,
  })
  expect(messagesOf(await app.migrate())).toEqual([
    'This sets i18next up.',
    expect.stringContaining('known only at run time'),
    expect.stringContaining('the option postProcess'),
  ])
})

test('follows the record of release 2, and says what that record does not tell', async () => {
  const app = await importedApp({ 'src/a.ts': TITLE.replace("'title'", "'hi', { user }") })
  const record = '.intl-state-import.json'
  cpSync(
    join(import.meta.dirname, '../../fixtures/format-import-1', record),
    join(app.root, 'locale', record),
  )
  app.write({ 'locale/en.json': { hi: 'Hi {user_name}' } })
  expect(messagesOf(await app.migrate())).toEqual([expect.stringContaining('An older import')])
  expect(app.text('src/a.ts')).toContain('.hi({ user_name: user?.name })')
})
