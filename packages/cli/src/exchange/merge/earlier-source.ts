import { isSameText } from '../../track/compare-with-record.js'
import { fingerprintOf } from '../formats/sheet/fingerprints.js'
import type { Original } from '../originals.js'
import type { Returned } from './place-entries.js'

/**
 * The source that an entry was translated from, if that is none of `current`. A file that does not give its source
 * counts as made from today's.
 */
export function earlierSource(
  entry: Returned,
  { id, path }: Original,
  current: string[],
): string | undefined {
  const { source, cell, isFromExport } = entry
  if (source !== undefined && current.some((text) => isSameText(text, source))) return undefined
  if (cell?.exported) {
    // The source's cell may have been edited or removed, but the fingerprint tells what the translator was given.
    const exported = cell.exported.source
    return current.some((text) => fingerprintOf(text) === exported) ? undefined : (source ?? '')
  }
  const isKey = !isFromExport && [id, path.join('.'), entry.path?.[0]].includes(source)
  return isKey ? undefined : source
}
