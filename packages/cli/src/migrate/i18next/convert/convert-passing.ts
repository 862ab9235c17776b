import { Left } from '../../left.js'
import type { Receiver } from '../../passing/receiver.js'
import { removeItem } from '../../remove-item.js'
import type { Site } from '../find-sites.js'
import type { Rewrite } from '../i18next-app.js'

/** Whether a site passes on a `t` that `lang` can stand in for: one that has no namespace and a fixed language. */
export function passesPlainT({ name, kind, origin }: Site): boolean {
  const isOfRender = !origin.isLive && !!(origin.hook ?? origin.component ?? origin.parameter)
  return (
    name === 't' && kind === 'other' && isOfRender && !origin.doubt && !origin.namespace && !origin.keyPrefix
  )
}

/** Passes `lang` in place of `t`. A component is passed nothing, since it calls `useLang()` now. */
export function convertPassing(rewrite: Rewrite, site: Site, receiver: Receiver): void {
  const { source, editor, app } = rewrite
  if (!passesPlainT(site) || app.settings.providedNamespaces.length) {
    throw new Left('This t has a namespace or a prefix, and is passed on.', 'Pass lang instead.')
  }
  if (receiver.parameter) editor.replace(site.node, [rewrite.lang(site)])
  else removeItem(editor, source.ancestorsOf(site.node)[1]!)
}

/** Renames the parameter that held `t`, and gives it the type of `lang` if it had a type. */
export function convertParameter(
  { editor, imports, app }: Rewrite,
  { node, name }: NonNullable<Receiver['parameter']>,
): void {
  const isTyped = 'typeAnnotation' in node && node.typeAnnotation
  editor.replace(node, [
    isTyped ? `${name}: ${imports.use(app.packages.core, 'Intl', { isType: true })}` : name,
  ])
}
