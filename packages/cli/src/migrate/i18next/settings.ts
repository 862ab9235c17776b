import { staticText, writtenName } from '../../app-code/edit/expressions.js'
import type { Place } from '../../app-code/edit/follow-value.js'
import type { Script } from '../../app-code/edit/script.js'
import { Left } from '../left.js'
import type { Init } from './read-init.js'
import { UNSUPPORTED_OPTIONS, type Feature } from './unsupported-options.js'

/** The fixed names that an option lists: `[]` if it is off, and nothing if they are known only at run time. */
export function namesIn(option: Place | undefined): string[] | undefined {
  if (!option || isOneOf(option, [false, null])) return []
  const { source, node } = option
  const items = node.type === 'ArrayExpression' ? node.elements : [node]
  const names = items.map((item) => staticText(item && source.valueOf(item)))
  return names.every((name) => name !== undefined) ? names : undefined
}

function isOneOf({ node }: Place, values: unknown[]): boolean {
  return writtenName(node) === 'undefined' || (node.type === 'Literal' && values.includes(node.value))
}

/** With no `defaultNS`, i18next takes the first of `ns`, unless that list has `translation`. */
function defaultNamespacesOf({ options }: Init): string[] | undefined {
  if (options.has('defaultNS')) return namesIn(options.get('defaultNS'))
  const listed = namesIn(options.get('ns')) ?? []
  return listed.includes('translation') ? [] : listed.slice(0, 1)
}

/** The `defaultNS` of each `<I18nextProvider>`. It is `undefined` where it is known only at run time. */
function providedNamespaces(source: Script): (string | undefined)[] {
  return source
    .all('JSXOpeningElement')
    .filter(({ name }) => source.importOf(name)?.name === 'I18nextProvider')
    .flatMap(({ attributes }) => attributes)
    .flatMap(
      (one) => (one.type === 'JSXAttribute' && source.textOf(one.name) === 'defaultNS' && one.value) || [],
    )
    .map((value) => staticText(source.valueOf(value)))
}

/** What the app's `init` options and providers say about how a key becomes text. */
export class Settings {
  readonly defaultNamespace: string | undefined
  readonly fallbackNamespaces: string[]
  readonly providedNamespaces: (string | undefined)[]
  /** Whether `inbox:title` names a namespace. */
  readonly splitsKeys: boolean
  readonly escapesValues: boolean
  readonly #unsupported = new Map<Feature, string>()

  constructor(inits: Init[], sources: Script[]) {
    const isOff = ({ options }: Init, name: string): boolean => {
      const node = options.get(name)?.node
      return node?.type === 'Literal' && node.value === false
    }
    for (const [name, feature, ...harmless] of UNSUPPORTED_OPTIONS) {
      const given = inits.flatMap(({ options }) => options.get(name) ?? [])
      if (given.some((option) => !isOneOf(option, harmless))) this.#unsupported.set(feature, name)
    }
    const defaults = inits.map(defaultNamespacesOf)
    const fallbacks = inits.map(({ options }) => namesIn(options.get('fallbackNS')))
    this.defaultNamespace = this.#agreed('defaultNS', defaults, 1)[0]
    this.fallbackNamespaces = this.#agreed('fallbackNS', fallbacks, Infinity)
    this.providedNamespaces = sources.flatMap(providedNamespaces)
    this.splitsKeys = !inits.some((init) => isOff(init, 'nsSeparator'))
    this.escapesValues = inits.some(
      (init) => !init.unread.length && !isOff(init, 'interpolation.escapeValue'),
    )
  }

  /** The namespaces that every `init` gives an option. If they are unknown or differ, no key can be looked up. */
  #agreed(option: string, lists: (string[] | undefined)[], most: number): string[] {
    const [first = []] = lists
    if (first.length <= most && lists.every((list) => list?.join() === first.join())) return first
    this.#unsupported.set('text', option)
    return []
  }

  /** Leaves a site that depends on an option which converted code does not follow. */
  check(feature: Feature): void {
    const option = this.#unsupported.get(feature)
    if (!option) return
    throw new Left(
      `It depends on the option ${option} of init, which converted code does not follow.`,
      'Convert it by hand. If the option makes no difference, remove it and run migrate again.',
    )
  }
}
