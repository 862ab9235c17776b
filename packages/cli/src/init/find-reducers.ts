import type { CallExpression, Node, ObjectExpression } from 'oxc-parser'
import { isFunction, propertyOf } from '../app-code/edit/expressions.js'
import { followValue, type OpenImport, type Place } from '../app-code/edit/follow-value.js'
import type { Script } from '../app-code/edit/script.js'

/** The object whose keys are those of the root state. */
export interface Reducers extends Place {
  node: ObjectExpression
}

// Only these packages count: the `combineReducers` of redux-immutable makes a state that the slice cannot read.
const PACKAGES = /^(redux|@reduxjs\/toolkit|redux-persist)$/
/** The functions that keep the keys of the reducers that they are given, and which argument that is. */
const REDUCERS_ARGUMENT = new Map([
  ['combineReducers', 0],
  ['persistReducer', 1],
  ['persistCombineReducers', 1],
])
// A reducer may call itself.
const MAX_DEPTH = 10

function reduxName(source: Script, node: Node | undefined): string {
  const { from = '', name = '' } = (node && source.importOf(source.valueOf(node))) ?? {}
  return PACKAGES.test(from) ? name : ''
}

/** For each store that a file makes, what it passes as the root reducer. */
export function rootReducersIn(source: Script): Place[] {
  return source.all('CallExpression').flatMap(({ callee, arguments: [first] }): Place[] => {
    if (!first) return []
    const called = source.valueOf(callee)
    // Older apps write `applyMiddleware(thunk)(createStore)(reducer)`.
    const name = reduxName(source, called.type === 'CallExpression' ? called.arguments[0] : called)
    if (/^(legacy_)?createStore$/.test(name)) return [{ source, node: first }]
    if (name !== 'configureStore') return []
    const options = source.valueOf(first)
    const reducer = options.type === 'ObjectExpression' ? propertyOf(options, 'reducer') : undefined
    return [{ source, node: reducer ?? callee }]
  })
}

/** Follows root reducers to the object that they combine. Gives nothing unless all lead to the same object. */
export async function findReducers(
  roots: Place[],
  open: OpenImport,
  depth = 0,
): Promise<Reducers | undefined> {
  if (depth > MAX_DEPTH) return undefined
  const deeper = (source: Script, nodes: Node[]): Promise<Reducers | undefined> =>
    findReducers(
      nodes.map((node) => ({ source, node })),
      open,
      depth + 1,
    )

  async function fromCall(source: Script, call: CallExpression): Promise<Reducers | undefined> {
    const at = REDUCERS_ARGUMENT.get(reduxName(source, call.callee))
    if (at !== undefined) return deeper(source, call.arguments.slice(at, at + 1))
    // The app's own function makes the reducer, as in `createRootReducer(history)`.
    const maker = await followValue({ source, node: call.callee }, open)
    return isFunction(maker.node) ? deeper(maker.source, maker.source.resultsOf(maker.node)) : undefined
  }

  async function from(root: Place): Promise<Reducers | undefined> {
    const { source, node } = await followValue(root, open)
    if (node.type === 'ObjectExpression') return { source, node }
    if (node.type === 'CallExpression') return fromCall(source, node)
    if (!isFunction(node)) return undefined
    // A reducer that only hands over to another, as in `(state, action) => appReducer(state, action)`.
    const results = source.resultsOf(node)
    const callees = results.flatMap((result) => (result.type === 'CallExpression' ? [result.callee] : []))
    return callees.length === results.length ? deeper(source, callees) : undefined
  }

  const [first, ...others] = await Promise.all(roots.map(from))
  const isSame = (other: Reducers | undefined): boolean =>
    other?.source.file === first?.source.file && other?.node.start === first?.node.start
  return others.every(isSame) ? first : undefined
}
