import { existsSync } from 'node:fs'
import { appendItem } from '../app-code/edit/append-item.js'
import { propertyOf } from '../app-code/edit/expressions.js'
import type { OpenImport } from '../app-code/edit/follow-value.js'
import { namesFile } from '../app-code/edit/module-paths.js'
import { findReducers, rootReducersIn, type Reducers } from './find-reducers.js'
import type { Plan } from './plan.js'
import { scriptsWith } from './inspect-app.js'
import { importPath, newScript, type Setup } from './setup.js'
import { storeCode } from './templates.js'

const MAKES_STORE = /\b(configureStore|(legacy_)?createStore)\b/
const MOUNTS_SLICE = /\blangSlice\.reducer\b|combineSlices\([^)]*\blangSlice\b/

/** The root reducers of the stores that these files make, if the slice can safely join them. */
async function reducersOf(setup: Setup, plan: Plan, files: string[]): Promise<Reducers | undefined> {
  const open: OpenImport = async (specifier, importer) => {
    const named = setup.scripts.filter((file) => namesFile(specifier, importer.file, file, setup.src))
    return named.length === 1 ? plan.read(named[0]!) : undefined
  }
  const sources = await Promise.all(files.map((file) => plan.read(file)))
  const roots = sources.flatMap((source) => (source ? rootReducersIn(source) : []))
  const reducers = await findReducers(roots, open)
  if (!reducers || propertyOf(reducers.node, 'lang')) return undefined
  // What is spread may have the key `lang` too.
  return reducers.node.properties.some(({ type }) => type === 'SpreadElement') ? undefined : reducers
}

/** Puts the slice among the app's root reducers. Gives their file if the slice is then in it. */
export async function mountSlice(setup: Setup, plan: Plan, slice: string): Promise<string | undefined> {
  const [mounted] = scriptsWith(setup, MOUNTS_SLICE)
  if (mounted) return mounted
  const reducers = await reducersOf(setup, plan, scriptsWith(setup, MAKES_STORE))
  const from = importPath(setup, reducers?.source.file ?? newScript(setup, 'store'), slice)
  if (!reducers) {
    const lines = [`import { langSlice } from '${from}'`, 'lang: langSlice.reducer,']
    plan.leave('Add the slice to the reducers at the root of your store:', ...lines)
    return undefined
  }
  plan.editScript(reducers.source, 'the reducer', (editor, imports) => {
    appendItem(editor, reducers.node, `lang: ${imports.use(from, 'langSlice')}.reducer`)
  })
  return reducers.source.file
}

export function hasReduxStore(setup: Setup): boolean {
  return [MAKES_STORE, /['"]react-redux['"]/].some((sign) => scriptsWith(setup, sign).length > 0)
}

/**
 * Puts the slice in the app's Redux store, or makes a store if there is none. Gives the file that then has the
 * slice among its reducers.
 */
export async function planReducer(setup: Setup, plan: Plan, slice: string): Promise<string | undefined> {
  const fresh = newScript(setup, 'store')
  const isNameTaken = existsSync(fresh) || existsSync(fresh.replace(/\.\w+$/, ''))
  if (isNameTaken || hasReduxStore(setup)) return mountSlice(setup, plan, slice)
  plan.create(fresh, storeCode(importPath(setup, fresh, slice)), 'the Redux store')
  return fresh
}
