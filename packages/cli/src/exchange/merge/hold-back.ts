import { nodeAt, type Group, type Node } from '../../catalogs/tree.js'
import { fingerprintOf } from '../formats/sheet/fingerprints.js'
import type { Original } from '../originals.js'
import type { Returned } from './place-entries.js'
import { spoiledCell } from './spoiled-cell.js'
import { left, type Target, type Verdict } from './verdict.js'

/** The texts that an entry is compared with. */
interface Texts {
  source: string
  /** The catalog's translation. */
  before?: string
}

/** Whether the catalog has a group where the message goes, or text or a list on the way there. */
function isInTheWay(node: Node | undefined, model: Node, path: string[]): boolean {
  if (!node || node.kind === 'none') return false
  const [key, ...rest] = path
  if (key === undefined) return node.kind === 'group'
  if (node.kind !== 'group' || (node.isList && !(model as Group).isList)) return true
  return isInTheWay(node.children.get(key), nodeAt(model, [key])!, rest)
}

/** Holds back an entry that is no finished translation. */
export function judgeText(
  entry: Returned,
  { source, before }: Texts,
  keepSame?: boolean,
): Verdict | undefined {
  const { text, cell } = entry
  const isCopy = text === source || (!!entry.path && text === entry.source)
  if (entry.isFuzzy && isCopy) return { outcome: 'untranslated', findings: [] }
  if (entry.isFuzzy)
    return left('It is marked as fuzzy, unfinished or rejected.', 'Have the translator confirm it.')
  const fault = entry.fault ?? (cell && spoiledCell(cell, before ?? source, text))
  if (fault) return left(fault.message, fault.fix, { severity: 'error' })
  if (entry.isPartial)
    return left('Only some of its segments are translated.', 'Have the translator finish it.')
  // A plain catalog goes out in the default language's words, and some tools fill gaps with them.
  if (isCopy && !keepSame && (before !== undefined || entry.source === undefined)) {
    return left(
      "It is the default language's text, so it counts as untranslated.",
      'If it is right, give --keep-same.',
    )
  }
  return undefined
}

/** Holds back an entry that its catalog has no place for. */
export function judgePlace(
  { text }: Returned,
  original: Original,
  { base, language }: Target,
): Verdict | undefined {
  const { namespace, path, message } = original
  const catalog = language?.catalogs.get(namespace)
  if (catalog?.isJson === false || message.kind === 'function') {
    const where = catalog?.isJson === false ? `${catalog.file} is a script` : 'The original is a function'
    const fix = `Have a developer write this ICU text in: ${JSON.stringify(text)}`
    return left(`${where}, so it was not merged.`, fix, { code: 'NEEDS_DEVELOPER' })
  }
  if (catalog && isInTheWay(catalog.tree, base.catalogs.get(namespace)?.kept ?? catalog.tree, path)) {
    const fix = 'Give it the shape of the default language there, and merge again.'
    return left(`${catalog.file} has another shape at this key.`, fix, {
      severity: 'error',
      code: 'WRONG_SHAPE',
    })
  }
  return undefined
}

/** Holds back an entry that is older than what the catalog has. */
export function judgeAge(
  { cell, text }: Returned,
  before: string | undefined,
  earlier?: string,
): Verdict | undefined {
  if (cell?.exported && cell.exported.text !== fingerprintOf(before ?? '')) {
    const now = before === undefined ? 'was removed' : `became ${JSON.stringify(before)}`
    const fix = `If the sheet's text is better, export again and put it in: ${JSON.stringify(text)}`
    return left(
      `The catalog's text ${now} after this sheet was exported, so the sheet's was not merged.`,
      fix,
    )
  }
  if (earlier === undefined || before === undefined) return undefined
  return left(`${translatedFrom(earlier)} The catalog's translation was kept.`, 'Export it again.')
}

export function translatedFrom(earlier: string): string {
  return `It was translated from ${earlier ? JSON.stringify(earlier) : 'a source'}, which has since changed.`
}
