import { staticText } from '../../../app-code/edit/expressions.js'
import { Left } from '../../left.js'
import type { Site } from '../find-sites.js'
import type { Rewrite } from '../i18next-app.js'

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
