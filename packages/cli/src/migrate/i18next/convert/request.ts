import type { Node } from 'oxc-parser'
import { writtenName, staticText, bare } from '../../../app-code/edit/expressions.js'
import { Left } from '../../left.js'
import type { Origin } from '../read-hook.js'
import type { Settings } from '../settings.js'

/** A value that a site passes. `property` is how the site wrote it, if that was as `name: value`. */
export interface Value {
  node: Node
  property?: Node
}

/** What a `t()` or a `<Trans>` asks for, apart from its key. */
export interface Request {
  namespace?: string
  keyPrefix?: string
  /** Whether a provider's `defaultNS` applies to it, as it does to a hook and to `<Trans>`. */
  isUnderProvider?: boolean
  isOrdinal?: boolean
  defaultValue?: Node
  /** Whether it gives `defaultValue_one` and its like. */
  hasDefaultForms?: boolean
  /** `count` and `context` among them, in the order written. */
  values: Map<string, Value>
}

export function requestFrom({ hook, component, isLive, namespace, keyPrefix }: Origin): Request {
  return { namespace, keyPrefix, isUnderProvider: !!(hook ?? component) && !isLive, values: new Map() }
}

/** Leaves a site that depends on an option of `init` which converted code does not follow. */
export function checkSettings(settings: Settings, { hasSeveral }: Origin, { values }: Request): void {
  settings.check('text')
  if (hasSeveral) settings.check('several namespaces')
  if (values.size) settings.check('values')
  if (values.has('count')) settings.check('count')
  if (values.has('context')) settings.check('context')
}

const OTHER_LANGUAGE = 'Use new Intl(languageMap, [code]) for a fixed language.'
const BY_HAND = 'Call the message, and do that to its text yourself.'

const UNSUPPORTED = new Map([
  ['lng', OTHER_LANGUAGE],
  ['lngs', OTHER_LANGUAGE],
  ['fallbackLng', OTHER_LANGUAGE],
  ['returnObjects', 'A group is an object and a list is an array: lang.steps.map((step) => step()).'],
  ['joinArrays', "A list is an array: lang.steps.map((step) => step()).join(' ')."],
  ['formatParams', 'Write the format in the message, as ICU.'],
  ['interpolation', 'Values are never escaped: escape them yourself if the text becomes HTML.'],
  ['replace', 'Pass the values themselves, and run migrate again.'],
  ['postProcess', BY_HAND],
  ['returnDetails', BY_HAND],
  ['nest', BY_HAND],
  ['missingInterpolationHandler', BY_HAND],
  ['skipInterpolation', BY_HAND],
  ['keySeparator', 'Call the message by its path.'],
  ['nsSeparator', 'Call the message by its path.'],
])

function isUnescaped(node: Node): boolean {
  const [only, other] = node.type === 'ObjectExpression' ? node.properties : []
  if (other || only?.type !== 'Property' || writtenName(only) !== 'escapeValue') return false
  return only.value.type === 'Literal' && only.value.value === false
}

/** Adds one of i18next's options to a request. What is no option is a value. */
export function addOption(request: Request, name: string, value: Value): void {
  const node = bare(value.node)
  if (name === 'ns' || name === 'keyPrefix') {
    const text = staticText(node)
    if (text === undefined)
      throw new Left(`Its ${name} is not one fixed string.`, 'Call the message by its path.')
    request[name === 'ns' ? 'namespace' : 'keyPrefix'] = text
  } else if (name === 'ordinal') {
    if (node.type !== 'Literal')
      throw new Left('Its ordinal option is not fixed.', 'Write a call for each case.')
    request.isOrdinal = !!node.value
  } else if (name === 'defaultValue' || name.startsWith('defaultValue_')) {
    request.defaultValue ??= value.node
    request.hasDefaultForms ||= name !== 'defaultValue'
  } else if (name === 'interpolation' && isUnescaped(node)) {
    return
  } else if (UNSUPPORTED.has(name)) {
    throw new Left(`The option ${name} has no counterpart.`, UNSUPPORTED.get(name)!)
  } else request.values.set(name, value)
}

/** Adds an object of options and values, which must be written out: any name in it might be an option. */
export function addOptions(request: Request, options: Node): void {
  const object = bare(options)
  const isPlain = (property: Node): boolean =>
    property.type === 'Property' &&
    property.kind === 'init' &&
    !property.method &&
    writtenName(property) !== undefined
  if (object.type !== 'ObjectExpression' || !object.properties.every(isPlain)) {
    throw new Left(
      'Its values are not written out, so they may hold options of i18next.',
      'Write translate(lang, key, values), or findMessage(lang, key)?.() ?? text for a default text.',
    )
  }
  for (const property of object.properties) {
    if (property.type === 'Property')
      addOption(request, writtenName(property)!, { node: property.value, property })
  }
}
