import type { CallExpression, Node } from 'oxc-parser'
import { propertyOf, writtenName } from '../../app-code/edit/expressions.js'
import type { Script } from '../../app-code/edit/script.js'
import type { App } from '../app/read-app.js'
import { isTestFile } from '../app/is-test-file.js'
import { unwrapComponent } from '../props/unwrap-component.js'

/** A `withTranslation(…)` around a component of the same file. */
export interface Wrapper {
  call: CallExpression
  /** `withTranslation()(View)`, or `compose(withTranslation(), other)(View)`. */
  application: CallExpression
  component: Node
  /** Whether other code, such as an inner wrapper or a base class, may read `t` from its props. */
  isShared: boolean
}

/** Whether the app may render a component by this name without its wrapper, and so pass it a `t` of its own. */
function isUsedBare({ sources, graph }: App, source: Script, name: Node): boolean {
  const parents = source.usesOf(name).flatMap((use) => (use === name ? [] : source.parentOf(use)))
  if (parents.some(({ type }) => !/^(MemberExpression|ExportSpecifier|TS\w+)$/.test(type))) return true
  const imported = new RegExp(
    `\\{[^{}]*(?<![\\w$])${source.textOf(name).replaceAll('$', '\\$')}\\b[^{}]*\\}\\s*from`,
  )
  return [...sources.texts].some(
    ([file, text]) =>
      graph.importsOf(file).includes(source.file) && !isTestFile(sources.root, file) && imported.test(text),
  )
}

function mayReadT({ sources, graph }: App, source: Script, wrapper: Node): boolean {
  const from = source.importOf(wrapper)?.from
  const file = from && graph.resolve(from, source.file)
  return !!file && /\.(t|i18n)\b|[{,]\s*(t|i18n)\s*[,}]/.test(sources.texts.get(file)!)
}

function inheritsCode(component: Node): boolean {
  if (component.type === 'ObjectExpression') return !!propertyOf(component, 'mixins')
  return (
    'superClass' in component &&
    !/^(Pure)?Component$/.test(writtenName(component.superClass ?? undefined) ?? '')
  )
}

/** Gives nothing unless the wrapper is the only way by which the component gets its `t`. */
export function readWrapper(app: App, source: Script, call: CallExpression): Wrapper | undefined {
  const parent = source.parentOf(call)
  const compose =
    parent.type === 'CallExpression' && writtenName(parent.callee) === 'compose' ? parent : undefined
  const application = compose ? source.parentOf(compose) : parent
  if (application.type !== 'CallExpression' || application.callee !== (compose ?? call)) return undefined
  const unwrapped =
    application.arguments.length === 1 ? unwrapComponent(source, application.arguments[0]!) : undefined
  if (!unwrapped || unwrapped.names.some((name) => isUsedBare(app, source, name))) return undefined
  const composed = compose?.arguments.slice(compose.arguments.indexOf(call) + 1) ?? []
  const inner = [
    ...composed.map((one) => (one.type === 'CallExpression' ? one.callee : one)),
    ...unwrapped.wrappers,
  ]
  return {
    call,
    application,
    component: unwrapped.component,
    isShared: inheritsCode(unwrapped.component) || inner.some((one) => mayReadT(app, source, one)),
  }
}
