import { nodeAt } from '../../catalogs/tree.js'
import { asIcu } from '../originals.js'
import type { Returned } from './place-entries.js'
import { left, type Target, type Verdict } from './verdict.js'

/** Reports an entry that translates no message of the default language. */
export function judgeStray(
  { namespace, path = [], text, cell, fault }: Returned,
  { base, language }: Target,
): Verdict {
  if (cell && fault) return left(fault.message, fault.fix, { severity: 'error' })
  const own = nodeAt(language?.catalogs.get(namespace)?.tree, path)
  if (own && own.kind !== 'group' && asIcu(own) === text) return { outcome: 'unchanged', findings: [] }
  const model = base.catalogs.get(namespace)?.kept
  const isMessage = (_: string, cut: number): boolean =>
    (nodeAt(model, path.slice(0, cut))?.kind ?? 'group') !== 'group'
  if (path.length && (nodeAt(model, path) || path.some(isMessage))) {
    const message = 'The default language has another shape at this key.'
    return left(message, 'Give it that shape.', { severity: 'error', code: 'WRONG_SHAPE' })
  }
  const fix = `If it was renamed, give this text its new key: ${JSON.stringify(text)}`
  return left('The default language has no such key.', fix, { code: 'STALE_KEY' })
}
