import { join } from 'node:path'
import { JSDOM } from 'jsdom'
import { expect, onTestFinished, test, vi } from 'vitest'
import { load } from '../../../fixtures/project.js'
import { build } from '../../../index.js'
import { compile, reactIntlApp } from '../fixtures/render-both.js'

const CATALOGS = { en: { title: 'Cart' }, de: { title: 'Korb' } }

const APP = `import { FormattedMessage, IntlProvider } from 'react-intl'
const catalogs = ${JSON.stringify(CATALOGS)}
const left = <FormattedMessage id="title" />
const Title = () => <h1><FormattedMessage id="title" /> {left}</h1>
export function App({ locale }) {
  return (
    <IntlProvider locale={locale} messages={catalogs[locale]}>
      <Title />
    </IntlProvider>
  )
}
`
const MAIN = `import { LangProvider, LangStore } from '@intl-state/mobx'
import { createRoot } from 'react-dom/client'
import { languageMap } from '../out/index.js'
import { App } from './app.js'
const store = new LangStore({ languages: languageMap })
export const root = createRoot(document.querySelector('main'))
export const show = (locale) => root.render(<LangProvider store={store}><App locale={locale} /></LangProvider>)
`

test("the app's own switch changes the converted text and the text that is left", async () => {
  const app = reactIntlApp({ 'app.jsx': APP }, CATALOGS)
  expect(await app.migrate()).toMatchObject({ converted: 1, left: 1 })
  expect((await app.migrate()).files).toEqual([])
  app.write({ 'src/main.jsx': MAIN })
  await build({ dir: join(app.root, 'locale'), out: join(app.root, 'out') })
  await compile(app, ['app.jsx', 'main.jsx'], 'after')

  const { window } = new JSDOM('<main></main>')
  vi.stubGlobal('window', window)
  vi.stubGlobal('navigator', window.navigator)
  vi.stubGlobal('document', window.document)
  const { root, show } = load(join(app.root, 'after/main.js'))
  onTestFinished(() => root.unmount())
  for (const [locale, { title }] of Object.entries(CATALOGS)) {
    show(locale)
    await expect.poll(() => window.document.body.textContent).toBe(`${title} ${title}`)
  }
})

test('adds nothing where there are two providers, and lists both', async () => {
  const app = reactIntlApp({ 'a.jsx': APP, 'b.jsx': APP }, CATALOGS)
  const { problems } = await app.migrate()
  expect(problems.filter(({ message }) => message.includes('does not follow this provider'))).toHaveLength(2)
  expect(app.text('src/a.jsx')).not.toContain('FollowLocale')
})

test("takes no settings from the provider in a test's helper", async () => {
  const helper = `import { render } from '@testing-library/react'
import { IntlProvider } from 'react-intl'
export const show = (view, props) => render(<IntlProvider {...props}>{view}</IntlProvider>)`
  const app = reactIntlApp({ 'app.jsx': APP, 'helper.jsx': helper }, CATALOGS)
  expect(await app.migrate()).toMatchObject({ converted: 1, files: [join(app.root, 'src/app.jsx')] })
})
