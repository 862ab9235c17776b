import { argumentsOf } from '../../../check/message-arguments.js'
import { Left } from '../../left.js'
import { pathOf, type Catalog, type Target } from '../catalog.js'
import type { Request } from './request.js'

const PLURAL_SUFFIX = /^(_.+?)??(_ordinal)?_(zero|one|two|few|many|other|plural)$/

/** `import` keeps `file_other` as a key of its own when nothing shows that it is a plural. A count shows that. */
function checkLoosePlurals(catalog: Catalog, { namespace, key }: Target, request: Request): void {
  const loose = catalog.keysIn(namespace).find((other) => {
    const suffix = other.startsWith(`${key}_`) && PLURAL_SUFFIX.exec(other.slice(key.length))
    if (!suffix || (suffix[1] && !request.values.has('context'))) return false
    return !catalog.find(namespace, other)?.rename?.form
  })
  if (!loose) return
  throw new Left(
    `Its count may choose "${loose}", which was imported as a key of its own.`,
    `Give "${key}" both _one and _other, import again, and run migrate again.`,
    { key },
  )
}

function checkOrdinal(target: Target, { isOrdinal }: Request): void {
  const kinds = argumentsOf(target.message).find(
    ({ name, isOptional }) => name === 'count' && !isOptional,
  )?.kinds
  const [wanted, other] = isOrdinal ? (['ordinal', 'cardinal'] as const) : (['cardinal', 'ordinal'] as const)
  if (!kinds?.includes(other) || kinds.includes(wanted)) return
  throw new Left(
    `It asks for the ${wanted} forms, and the message has ${other} ones.`,
    'Name ordinal forms as in place_ordinal_one, pass ordinal: true for them, and import again.',
    { key: pathOf(target) },
  )
}

/** Leaves a site for which i18next would show another text than the imported message does. */
export function checkTarget(catalog: Catalog, target: Target, request: Request): void {
  const { settings } = catalog
  if (!target.message.text) settings.check('blank')
  if (request.values.has('count')) {
    checkLoosePlurals(catalog, target, request)
    checkOrdinal(target, request)
  }
  if (!settings.splitsKeys && catalog.hadTrait(target, 'namespacedReference')) {
    const message = 'import read a namespace in its $t(), and with nsSeparator off i18next does not.'
    throw new Left(message, 'Check its text, and call the message by hand.', { key: pathOf(target) })
  }
  // `import` read a bare `$t(title)` in the message's namespace. i18next reads it in the caller's.
  const [caller] = catalog.namespacesFor(request.namespace)
  if (catalog.ownName(caller!) !== target.namespace && catalog.hadTrait(target, 'bareReference')) {
    throw new Left(
      `The message has a $t() with no namespace, which i18next looks up in "${caller}" for this call.`,
      'Write the namespace in that $t(), import again, and run migrate again.',
      { key: pathOf(target) },
    )
  }
}
