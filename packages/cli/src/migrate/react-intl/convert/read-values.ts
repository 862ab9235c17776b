import type { Node } from 'oxc-parser'
import { code, type Code } from '../../../app-code/edit/editor.js'
import { bare, isFunction, writtenName } from '../../../app-code/edit/expressions.js'
import type { Script } from '../../../app-code/edit/script.js'
import { argumentsOf, type ArgumentKind } from '../../../check/message-arguments.js'
import { Left } from '../../left.js'
import { valueKinds } from '../../value-kinds.js'
import { fieldsOf } from '../fields.js'
import type { Rewrite } from '../react-intl-app.js'
import type { Wanted } from './find-message.js'

/** What a site passes to its message, and whether an element is among it. */
export interface Values {
  code?: Code
  hasElements: 'no' | 'maybe' | 'yes'
}

export function holdsJsx(source: Script, value: Node): boolean {
  return source
    .nodesIn(source.valueOf(value))
    .some(({ type }) => type === 'JSXElement' || type === 'JSXFragment')
}

/** react-intl gives a tag's function an array, and `rich` gives it a node. Only as children are the two alike. */
function onlyShowsContent(source: Script, value: Node): boolean {
  const fn = source.valueOf(value)
  if (!isFunction(fn) || fn.params.length > 1) return false
  const [first] = fn.params
  const content = first?.type === 'RestElement' ? first.argument : first
  if (!content) return true
  const isChild = (use: Node): boolean =>
    /^JSX(Element|Fragment)$/.test(source.parentOf(source.wrapped(use)).type)
  return content.type === 'Identifier' && source.usesOf(content).every(isChild)
}

/** Why a value would show other text after the move. `kinds` is empty if the message is not known. */
function faultOf(source: Script, value: Node, kinds: ArgumentKind[]): string | undefined {
  const isTag = kinds.includes('tag')
  if (isFunction(source.valueOf(value)) && (isTag || !kinds.length)) {
    if (!holdsJsx(source, value)) return 'is a tag that may give text, where rich gives an element'
    return onlyShowsContent(source, value) ? undefined : 'does more with its content than show it'
  }
  if (isTag || isFunction(source.valueOf(value)))
    return 'does not suit the message: a tag, and nothing else, takes a function that is written in this file'
  if (kinds.includes('money')) return 'is shown as a currency that the message does not name'

  const given = valueKinds(source, value)
  const isWritten = (kind: (typeof given)[number]): boolean => given.includes(kind)
  if (kinds.includes('date') && (isWritten('text') || isWritten('absent')))
    return 'is a date that may be text, or absent'
  if (
    kinds.some((kind) => /^(number|cardinal|ordinal)$/.test(kind)) &&
    (isWritten('absent') || isWritten('boolean'))
  )
    return 'is a number that may be absent, which react-intl shows as 0 or NaN'
  if (kinds.length && !kinds.includes('text')) return undefined
  if (holdsJsx(source, value)) return undefined
  if (isWritten('list')) return 'is a list, which would be joined by commas'
  return kinds.length && isWritten('boolean') ? 'may be true, which react-intl does not show' : undefined
}

function checkSettings({ app: { settings } }: Rewrite, { targets, id }: Wanted): void {
  const hasStyle = targets.some(({ message }) => /,\s*(number|date|time)\b/.test(message.text))
  if (settings.hasFormats && (hasStyle || (id && !targets.length))) {
    const fix =
      'Write the formats in the messages as skeletons, remove them from the provider, and run migrate again.'
    throw new Left("The message may use the provider's formats.", fix)
  }
  if (settings.hasDefaultTags && id && !targets.length) {
    const fix = 'Pass the tags as values, remove them from the provider, and run migrate again.'
    throw new Left("The message may use the provider's defaultRichTextElements.", fix)
  }
}

export function readValues(rewrite: Rewrite, wanted: Wanted, written: Node | undefined): Values {
  const { source, editor } = rewrite
  checkSettings(rewrite, wanted)
  const needed = wanted.targets.flatMap(({ message }) => argumentsOf(message))
  const key = wanted.id ? undefined : wanted.targets[0]!.path.join('.')
  if (!written && wanted.targets.some((target) => rewrite.app.catalog.hasQuotes(target))) {
    const message =
      "Given no values, react-intl shows ICU's quotes in this message or a translation, such as '', as they are."
    throw new Left(message, 'Write the apostrophes as they should show, and run migrate again.', { key })
  }
  if (!wanted.id && !needed.length) {
    rewrite.checkDropped('its values', written)
    return { hasElements: 'no' }
  }

  const object = written && source.valueOf(written)
  const fields = object?.type === 'ObjectExpression' ? fieldsOf(source, object) : undefined
  const isOpen = !!written && (!fields || fields.spreads.length > 0)
  const missing = needed.find(({ name }) => !fields?.named.has(name))
  if (missing) {
    const message = `The message needs "${missing.name}", which ${isOpen ? 'may not be' : 'is not'} among the values.`
    throw new Left(message, 'Write it out in the values, and run migrate again.', { key })
  }
  if (!written) return { hasElements: 'no' }

  const used = [...(fields?.named ?? [])].filter(
    ([name]) => wanted.id || needed.some((one) => one.name === name),
  )
  const shown = used.flatMap(([name, value]) => {
    const kinds = needed.filter((one) => one.name === name).flatMap((one) => one.kinds)
    const fault = faultOf(source, value, kinds)
    if (fault) throw new Left(`The value "${name}" ${fault}.`, 'Convert this by hand.', { key })
    return !kinds.length || kinds.includes('text') || kinds.includes('tag') ? [value] : []
  })
  const isRich = shown.some((value) => isFunction(source.valueOf(value)) || holdsJsx(source, value))
  const mayBeRich =
    isOpen ||
    shown.some(
      (value) =>
        valueKinds(source, value).some((kind) => kind === 'unknown' || kind === 'object') &&
        !isText(source, value),
    )
  const hasElements = isRich ? 'yes' : mayBeRich ? 'maybe' : 'no'

  // The compiler refuses a value that the message does not take, if it is written in the call.
  const literal = bare(written)
  if (literal.type !== 'ObjectExpression' || isOpen || used.length === literal.properties.length)
    return { code: code`${written}`, hasElements }
  const kept = literal.properties.filter((one) => used.some(([name]) => name === writtenName(one)))
  for (const property of literal.properties)
    if (!kept.includes(property)) rewrite.checkDropped(`"${writtenName(property)}"`, property)
  return {
    code: editor.style.list(
      '{}',
      kept.map((one) => [one]),
      literal,
      literal.properties[0],
    ),
    hasElements,
  }
}

/** Whether the value is one of `intl`'s own results, made from nothing that could be an element. */
function isText(source: Script, value: Node): boolean {
  const call = source.valueOf(value)
  if (call.type !== 'CallExpression') return false
  const name = writtenName(call.callee) ?? ''
  return /^format(Number|Date|Time)$/.test(name) || (name === 'formatMessage' && call.arguments.length === 1)
}
