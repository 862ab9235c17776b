import type { CallExpression } from 'oxc-parser'
import { staticText } from '../../../app-code/edit/expressions.js'
import { Left } from '../../left.js'
import { pathOf } from '../catalog.js'
import type { Site } from '../find-sites.js'
import type { Rewrite } from '../i18next-app.js'
import { fixedKeys } from './convert-call.js'

/** Converts `keyFromSelector(($) => $.menu.home)` to the string that it gives, which both libraries take. */
export function convertSelector({ editor, app }: Rewrite, call: CallExpression): void {
  const [selector, options] = call.arguments
  const [key] = (selector && !options && fixedKeys(selector)) || []
  if (!key) throw new Left('Its key is not fixed.', 'Write the key as a string.')
  app.settings.check('text')
  const namespaces = app.catalog.namespacesFor(undefined)
  const target = namespaces.map((namespace) => app.catalog.find(namespace, key)).find(Boolean)
  if (!target) throw app.catalog.missing(namespaces[0]!, key)
  if (pathOf(target) !== key) {
    throw new Left(
      `Its message is now "${pathOf(target)}".`,
      'Write that here, and show it with translate.',
      { key },
    )
  }
  editor.replace(call, [editor.style.string(key)])
}

/** Converts the type of a key of the default namespace to `MessageKey`. */
export function convertKeyType({ source, editor, imports, app }: Rewrite, { node }: Site): void {
  const type = source.parentOf(node)
  const [namespace, more] = (type.type === 'TSTypeReference' && type.typeArguments?.params) || []
  const written = namespace?.type === 'TSLiteralType' ? staticText(namespace.literal) : undefined
  const isOwn = !namespace || (!!written && !app.catalog.ownName(written))
  if (type.type !== 'TSTypeReference' || !isOwn || more) {
    throw new Left(
      'This is the type of other keys than those of lang.',
      'Write MessageKey, and keys that are paths from lang.',
    )
  }
  editor.replace(type, [imports.use(app.packages.core, 'MessageKey', { isType: true })])
}
