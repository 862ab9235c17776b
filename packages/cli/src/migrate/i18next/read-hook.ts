import type { CallExpression, Node } from 'oxc-parser'
import { rendersProvider } from '../../app-code/components.js'
import type { Script } from '../../app-code/edit/script.js'
import { isFunction, writtenName, staticText } from '../../app-code/edit/expressions.js'
import { Left } from '../left.js'
import type { Origin as AnyOrigin } from '../site.js'

/** Where a `t` or an `i18n` came from. */
export interface Origin extends AnyOrigin {
  namespace?: string
  keyPrefix?: string
  /** Whether it was given a list of namespaces. */
  hasSeveral?: boolean
}

/** Reads the arguments of a `useTranslation()` or a `withTranslation()`. `owner` is the component that it serves. */
export function readArguments(
  source: Script,
  call: CallExpression | undefined,
  owner: Node | undefined,
): Origin {
  const doubt = (what: string, fix: string): Origin => ({ doubt: new Left(what, fix) })
  if (!owner) return doubt('The hook is called outside any component.', 'Move it into one.')
  if (isFunction(owner) && rendersProvider(source, owner)) {
    return doubt('Its component renders LangProvider.', 'Move it below the provider, and run migrate again.')
  }

  const [namespaces, options] = (call?.arguments ?? []).map((argument) => source.valueOf(argument))
  // Of several namespaces, i18next reads a bare key from the first.
  const first = namespaces?.type === 'ArrayExpression' ? namespaces.elements[0] : namespaces
  const isAbsent = !first || writtenName(first) === 'undefined' || (first.type === 'Literal' && !first.value)
  const namespace = isAbsent ? undefined : staticText(source.valueOf(first))
  if (!isAbsent && !namespace) {
    return doubt(
      'Its namespace is known only at run time.',
      'Name it, or write useScope(name) and findMessage.',
    )
  }

  const properties = options?.type === 'ObjectExpression' ? options.properties : []
  const prefix = properties.find((property) => writtenName(property) === 'keyPrefix')
  const keyPrefix = prefix?.type === 'Property' ? staticText(source.valueOf(prefix.value)) : undefined
  const isUnderstood =
    (!options || (options.type === 'ObjectExpression' && source.isPure(options))) &&
    properties.every((property) =>
      property === prefix ? keyPrefix : /^(useSuspense|withRef)$/.test(writtenName(property) ?? ''),
    )
  const hasSeveral = namespaces?.type === 'ArrayExpression' && namespaces.elements.length > 1
  if (isUnderstood) return { namespace, keyPrefix, hasSeveral }
  return doubt(
    'Its t was made with an option other than a fixed keyPrefix.',
    'Use useLang(), or new Intl(languageMap, [code]) for a fixed language.',
  )
}
