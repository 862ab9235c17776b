import { isReservedKey } from '@intl-state/core/internal/build'
import { nodeAt, type Group, type Message } from '../../catalogs/tree.js'
import { reviewMessage } from '../../check/review-message.js'
import { Left } from '../left.js'
import type { Catalog } from './catalog.js'
import type { Descriptor } from './descriptors.js'

function whyNotAdded(catalog: Catalog, id: string, texts: Set<string>): Left | undefined {
  const refuse = (message: string, fix: string): Left =>
    new Left(message, `${fix}, and run migrate again.`, { key: id })
  if (texts.size > 1) {
    const quoted = [...texts].map((text) => JSON.stringify(text)).join(' and ')
    return refuse(`The code has different texts for this id: ${quoted}.`, 'Give each text an id of its own')
  }
  if (!catalog.isJson)
    return refuse('The default catalog is a script, and lacks this id.', `Add it to ${catalog.file}`)
  if (id === '$' || isReservedKey(id, true) || catalog.isTaken(id))
    return refuse('The id is reserved, or is the name of a group or a namespace.', 'Rename it')
  const findings = reviewMessage({ kind: 'icu', text: [...texts][0]! }, 'en')
  const fault = findings.find(({ severity }) => severity === 'error')
  return fault && refuse(`Its defaultMessage cannot be used. ${fault.message}`, 'Correct it')
}

/**
 * Gives the messages that the default catalog must gain, or that gain a description. A descriptor whose text cannot
 * go there gets its `doubt`.
 */
export function moveTexts(descriptors: Iterable<Descriptor>, catalog: Catalog): Map<string, Message> {
  const byId = new Map<string, Descriptor[]>()
  for (const descriptor of descriptors) {
    const { id, text, doubt } = descriptor
    if (id && text && !doubt) byId.set(id, [...(byId.get(id) ?? []), descriptor])
  }

  const changes = new Map<string, Message>()
  for (const [id, group] of byId) {
    const description = group.find((one) => one.description)?.description
    const known = catalog.find(id)?.message
    // For an empty message, react-intl shows the defaultMessage.
    if (known?.text) {
      if (description && isPlainString(catalog.written, id)) changes.set(id, { ...known, description })
      continue
    }
    const doubt = whyNotAdded(catalog, id, new Set(group.map(({ text }) => text!)))
    if (doubt) for (const descriptor of group) descriptor.doubt = doubt
    else changes.set(id, { kind: 'icu', text: group[0]!.text!, description })
  }
  return changes
}

function isPlainString(written: Group | undefined, id: string): boolean {
  return nodeAt(written, [id])?.kind === 'icu'
}
