import type { Node } from 'oxc-parser'
import { propertyOf, writtenName } from '../../app-code/edit/expressions.js'
import { followValue, type Place } from '../../app-code/edit/follow-value.js'
import type { ReactIntlApp } from './react-intl-app.js'

/** Two files may define their objects through each other. */
const MAX_STEPS = 20

/** Follows an expression through constants, imports, `defineMessages` and members, as far as that is certain. */
export async function resolve(app: ReactIntlApp, start: Place, steps = 0): Promise<Place> {
  const place = await followValue(start, (from, { file }) => app.sources.open(app.graph.resolve(from, file)))
  const { source, node } = place
  const next = (inner: Node, within = source): Promise<Place> =>
    resolve(app, { source: within, node: inner }, steps + 1)
  if (steps > MAX_STEPS) return place
  const argument = app.descriptors.defined.get(node)
  if (argument) return next(argument)

  const key = node.type === 'MemberExpression' ? writtenName(node) : undefined
  if (node.type !== 'MemberExpression' || key === undefined) return place
  const owner = await next(node.object)
  if (owner.node.type !== 'ObjectExpression') return place
  const value = propertyOf(owner.node, key)
  const mayBeReplaced = owner.node.properties.some(
    (one) => value && one.start > value.start && writtenName(one) === undefined,
  )
  // Only a table of descriptors is taken to stay as it is written. Any other object may be the app's state.
  const isTable =
    [...app.descriptors.defined.values()].includes(owner.node) || (value && app.descriptors.all.has(value))
  return value && isTable && !mayBeReplaced ? next(value, owner.source) : place
}
