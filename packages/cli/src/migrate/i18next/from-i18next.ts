import type { OpenImport } from '../../app-code/edit/follow-value.js'
import { moduleName } from '../../app-code/edit/module-paths.js'
import type { Problem } from '../../problem.js'
import { STORE_MAKERS } from '../../app-code/find-stores.js'
import { isTestFile } from '../app/is-test-file.js'
import type { Library } from '../library.js'
import { Catalog } from './catalog.js'
import type { Converted } from './convert-file.js'
import { convertFiles } from './convert-files.js'
import { keepInStep } from './convert/keep-in-step.js'
import { findInstances } from './find-instances.js'
import { findSites } from './find-sites.js'
import type { I18nextApp } from './i18next-app.js'
import { findMovedKeys, mayHoldMovedKeys } from './moved-keys.js'
import { readInits } from './read-init.js'
import { reviewInits } from './review-inits.js'
import { Settings } from './settings.js'

/** Has a switch reach i18next too, while text or a listener is left on it. */
function followSwitches({ store, sources }: I18nextApp, files: Converted[]): Problem[] {
  const isLeft = ({ left, found }: Converted): boolean =>
    left > 0 || found.sites.some(({ name }) => name === 'i18n.on')
  const isNeeded = files.some(isLeft) || sources.problems.length > 0
  const wiring = files.find(({ rewrite }) => rewrite.source === store?.source)
  if (!isNeeded || (store && wiring && keepInStep(wiring.rewrite, store))) return []
  const file = store?.source.file ?? sources.root
  const message = 'What is left on i18next does not follow a switch.'
  const fix = "Call your instance's changeLanguage(code) in the store's prepare option."
  return [{ severity: 'warning', code: 'REVIEW', file, message, fix }]
}

/** Converts an app's uses of i18next and react-i18next. */
export const fromI18next: Library = async (base, options) => {
  const { sources, graph } = base
  const instances = findInstances(await sources.where((text) => text.includes('i18next')))
  const words = ['i18next', ...STORE_MAKERS, ...instances.map(({ source }) => moduleName(source.file))]
  const users = await sources.where((text) => words.some((word) => text.includes(word)))

  // A test may set i18next up in its own way, which says nothing of the app.
  const shipped = users.filter(({ file }) => !isTestFile(sources.root, file))
  const open: OpenImport = (specifier, importer) => sources.open(graph.resolve(specifier, importer.file))
  const inits = await readInits(shipped, open)
  const settings = new Settings(inits, shipped)
  const catalog = await Catalog.read(options, settings)
  const reviews = reviewInits(inits, catalog)

  const holders = await sources.where((text) => mayHoldMovedKeys(text, catalog))
  const scripts = [...new Set([...users, ...holders, ...reviews.map(({ source }) => source)])]
  const known = { ...base, catalog, settings, instances }
  const moved = new Map(
    scripts.map((source) => [source, findMovedKeys(source, findSites(source, known).sites, catalog)]),
  )
  const app: I18nextApp = { ...known, hasMovedKeys: [...moved.values()].some((notes) => notes.length) }
  const files = await convertFiles(app, scripts)
  for (const { rewrite, notes } of files) {
    notes.push(
      ...(moved.get(rewrite.source) ?? []),
      ...reviews.filter(({ source }) => source === rewrite.source),
    )
  }

  const problems = [...catalog.problems, ...followSwitches(app, files)]
  for (const { rewrite, found } of files) rewrite.imports.finish(found.imports)
  return { files, problems }
}
