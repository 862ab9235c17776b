import { existsSync } from 'node:fs'
import type { Node, ObjectExpression } from 'oxc-parser'
import { followValue, propertyOf } from './follow-value.js'
import type { Plan } from './plan.js'
import { scriptsWith } from './inspect-app.js'
import { importPath, newScript, type Setup } from './setup.js'
import { SourceFile } from './source-file.js'
import { storeCode } from './templates.js'

const MAKES_STORE = /\b(configureStore|(legacy_)?createStore)\s*[(<]/
const MOUNTS_SLICE = /\blangSlice\.reducer\b|combineSlices\([^)]*\blangSlice\b/

/** The object whose keys are those of the root state. */
function rootReducers(file: SourceFile, start: Node | undefined): ObjectExpression | undefined {
  const node = followValue(file, start)
  if (node?.type === 'ObjectExpression') return node
  if (node?.type !== 'CallExpression') return undefined
  const name = file.textOf(node.callee)
  if (name === 'combineReducers') return rootReducers(file, node.arguments[0])
  return name === 'persistReducer' ? rootReducers(file, node.arguments[1]) : undefined
}

function mount(file: SourceFile, from: string): boolean {
  const maker = file.localName('configureStore', /^@reduxjs\/toolkit$/)
  const [call, rival] = file.all('CallExpression').filter(({ callee }) => file.textOf(callee) === maker)
  const options = followValue(file, call?.arguments[0])
  if (rival || options?.type !== 'ObjectExpression' || file.uses('langSlice')) return false
  const reducers = rootReducers(file, propertyOf(file, options, 'reducer'))
  if (!reducers || propertyOf(file, reducers, 'lang')) return false
  // What is spread may have that key too.
  if (reducers.properties.some(({ type }) => type === 'SpreadElement')) return false
  file.append(reducers, reducers.properties, 'lang: langSlice.reducer')
  file.addImport('{ langSlice }', from)
  return true
}

/**
 * Puts the slice in the app's Redux store, or makes a store if there is none. Gives the store's file if the
 * slice is then in it.
 */
export async function planReducer(setup: Setup, plan: Plan, slice: string): Promise<string | undefined> {
  const [mounted] = scriptsWith(setup, MOUNTS_SLICE)
  if (mounted) return mounted
  const [path, rival] = scriptsWith(setup, MAKES_STORE)
  const fresh = newScript(setup, 'store')
  const isNameTaken = existsSync(fresh) || existsSync(fresh.replace(/\.\w+$/, ''))
  if (!path && !isNameTaken && !scriptsWith(setup, /['"]react-redux['"]/).length) {
    plan.create(fresh, storeCode(importPath(setup, fresh, slice)), 'the Redux store')
    return fresh
  }
  const file = path && !rival ? await SourceFile.read(path) : undefined
  const from = importPath(setup, file?.path ?? fresh, slice)
  if (file && mount(file, from)) {
    plan.edit(file.path, file.result, 'the reducer')
    return file.path
  }
  const lines = [`import { langSlice } from '${from}'`, 'lang: langSlice.reducer,']
  plan.leave('Add the slice to the reducers at the root of your store:', ...lines)
  return undefined
}
