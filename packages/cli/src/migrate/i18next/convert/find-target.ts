import type { Catalog, Target } from '../catalog.js'
import { staticText } from '../../../app-code/edit/expressions.js'
import { Left } from '../../left.js'
import { checkTarget } from './check-target.js'
import type { Request } from './request.js'

/** The key that i18next looks up for what a site wrote, and the namespace that has it, or else the first it tries. */
export function locate(
  catalog: Catalog,
  written: string,
  request: Request,
): { namespace: string; key: string; tried: string[] } {
  // The prefix goes before all that was written, and so before a namespace too.
  const split = catalog.split(request.keyPrefix ? `${request.keyPrefix}.${written}` : written)
  const named = split.namespace ?? request.namespace
  const tried = catalog.namespacesFor(named)
  if (
    !named &&
    request.isUnderProvider &&
    catalog.settings.providedNamespaces.some((one) => one !== tried[0])
  ) {
    const fix = 'Name its namespace, and run migrate again.'
    throw new Left('Its namespace depends on whether an <I18nextProvider defaultNS> is above it.', fix)
  }
  const { key } = split
  return { namespace: tried.find((one) => catalog.find(one, key)) ?? tried[0]!, key, tried }
}

/** Whether a key is one that `import` left apart, though it may be a context of `base`. */
export function isLooseContext(catalog: Catalog, namespace: string, key: string, base: string): boolean {
  return (
    key.startsWith(`${base}_`) &&
    !key.includes('.', base.length) &&
    !catalog.find(namespace, key)?.rename?.form
  )
}

export function looseContexts(key: string): Left {
  return new Left(
    `Its context may choose "${key}", which was imported as a key of its own.`,
    'Import again with that context in --context, and run migrate again.',
  )
}

/** The message that a fixed key names, if there is one. */
export function findTarget(catalog: Catalog, written: string, request: Request): Target | undefined {
  const { namespace, key, tried } = locate(catalog, written, request)
  const choice = { hasCount: request.values.has('count'), isOrdinal: request.isOrdinal }
  const contextNode = request.values.get('context')?.node
  const context = staticText(contextNode)
  if (contextNode && context === undefined) {
    const loose = catalog.keysIn(namespace).find((other) => isLooseContext(catalog, namespace, other, key))
    if (loose) throw looseContexts(loose)
  }
  const earlier = tried.slice(0, tried.indexOf(namespace))
  const rival = earlier.flatMap((one) => catalog.keysIn(one)).find((other) => other.startsWith(`${key}_`))
  if (rival && request.values.size) {
    throw new Left(`It may choose "${rival}" before it tries fallbackNS.`, 'Call the message by its path.', {
      key,
    })
  }
  const special = context ? catalog.find(namespace, `${key}_${context}`, choice) : undefined
  const target = special && !special.rename?.form ? special : catalog.find(namespace, key, choice)
  if (target?.message.kind === 'function') {
    throw new Left('The message is a function.', 'Call it with the arguments that it takes.', { key })
  }
  if (target?.rename?.form?.category) {
    const fix = `Call "${target.path.join('.')}" with a count, or give this text a key of its own.`
    throw new Left('The key names one form of a plural.', fix, { key })
  }
  if (target) checkTarget(catalog, target, request)
  return target
}

export function missingKey(catalog: Catalog, written: string, request: Request): Left {
  const { namespace, key } = locate(catalog, written, request)
  return catalog.missing(namespace, key, staticText(request.defaultValue))
}
