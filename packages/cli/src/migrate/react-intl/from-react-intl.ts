import type { Problem } from '../../problem.js'
import { isTestFile } from '../app/is-test-file.js'
import type { App } from '../app/read-app.js'
import type { Library } from '../library.js'
import { Catalog } from './catalog.js'
import { convertFile, finishImports, type Converted } from './convert-file.js'
import { finishDescriptors } from './convert/finish-descriptors.js'
import { followProvider } from './convert/follow-provider.js'
import { Descriptors } from './descriptors.js'
import { findSites } from './find-sites.js'
import { moveTexts } from './move-texts.js'
import { readSettings } from './providers.js'
import type { ReactIntlApp } from './react-intl-app.js'
import { readTools } from './tools.js'

const MAY_USE = /react-intl|\bintl\b|formatMessage|FormattedMessage|defaultMessage/
const TEST_HELPER = /['"](@testing-library\/[\w-]+|react-test-renderer|enzyme)['"]/

/** Whether nothing in the app, its tests included, can show or read a `defaultMessage` any more. */
function needsNoTexts({ sources }: App, files: Converted[]): boolean {
  const readsText = ([file, text]: [string, string]): boolean =>
    /\.defaultMessage\b|[{,]\s*defaultMessage\s*[,}]/.test(text) ||
    (isTestFile(sources.root, file) && /<FormattedMessage|formatMessage\(/.test(text))
  return !sources.problems.length && files.every(({ left }) => !left) && ![...sources.texts].some(readsText)
}

function review(file: string, message: string, fix: string): Problem {
  return { severity: 'warning', code: 'REVIEW', file, message, fix }
}

/** Converts an app's uses of react-intl, and moves the texts in its code to the default catalog. */
export const fromReactIntl: Library = async (base, options) => {
  const { sources } = base
  // A test has providers and messages of its own, which say nothing of the app.
  const scripts = (await sources.where((text) => MAY_USE.test(text))).filter(
    ({ file, code }) => !isTestFile(sources.root, file) && !TEST_HELPER.test(code),
  )
  const all = scripts.map((source) => findSites(source, base))
  const catalog = await Catalog.read(options)
  const descriptors = new Descriptors(all, readTools(options.src), catalog.knownIds)
  const moved = moveTexts(descriptors.all.values(), catalog)
  catalog.change(moved)

  const extended = [...sources.texts.values()].flatMap((text) => [
    ...text.matchAll(/\bclass\b[^{]{0,200}?\bextends (\w+)/g),
  ])
  const settings = readSettings(all, options.src)
  const app: ReactIntlApp = {
    ...base,
    catalog,
    descriptors,
    settings,
    extended: new Set(extended.map(([, name]) => name!)),
  }
  const files: Converted[] = []
  for (const found of all) files.push(await convertFile(found, app))

  const isDone = needsNoTexts(app, files)
  const providers = all.flatMap((found) => found.providers)
  for (const file of files) {
    const { rewrite, found, notes } = file
    for (const provider of found.providers) followProvider(rewrite, provider, providers.length === 1)
    notes.push(...finishDescriptors(rewrite, found, isDone), ...rewrite.reviews)
    finishImports(file)
  }

  const problems = catalog.problems
  if (!providers.length && files.some(({ converted }) => converted)) {
    const fix =
      "Call the store's updatePreference wherever the app's language changes, and check the provider's options."
    problems.push(
      review(sources.root, 'No <IntlProvider> is here, so converted text does not follow it.', fix),
    )
  }
  if ([...moved.values()].some(({ description }) => description)) {
    const message = 'Messages with a description are written as objects, which react-intl cannot show.'
    problems.push(
      review(catalog.file, message, 'If <IntlProvider> reads this file, give it a copy of the old one.'),
    )
  }
  return { files, problems, catalog: catalog.edited }
}
