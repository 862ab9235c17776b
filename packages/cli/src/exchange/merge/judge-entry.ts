import { toLocale } from '@intl-state/core/internal/build'
import type { Finding } from '../../problem.js'
import type { ReviewedLanguage } from '../../check/review-languages.js'
import { reviewMessage } from '../../check/review-message.js'
import { nodeAt, type Group, type Node } from '../../catalogs/tree.js'
import { asIcu, type Original } from '../originals.js'
import type { Returned } from './read-returned.js'

export interface Verdict {
  outcome: 'taken' | 'unchanged' | 'untranslated' | 'left'
  findings: Finding[]
  /** The translation that it replaces. */
  before?: string
}

export interface Target {
  base: ReviewedLanguage
  /** Absent for a language that has no files yet. */
  language?: ReviewedLanguage
  keepSame?: boolean
}

export function left(message: string, fix: string, rest?: Partial<Finding>): Verdict {
  return { outcome: 'left', findings: [{ severity: 'warning', code: 'NOT_MERGED', message, fix, ...rest }] }
}

/** Whether the catalog has a group where the message goes, or text or a list on the way there. */
function isInTheWay(node: Node | undefined, model: Node, path: string[]): boolean {
  if (!node || node.kind === 'none') return false
  const [key, ...rest] = path
  if (key === undefined) return node.kind === 'group'
  if (node.kind !== 'group' || (node.isList && !(model as Group).isList)) return true
  return isInTheWay(node.children.get(key), nodeAt(model, [key])!, rest)
}

function differs(a: string, b: string): boolean {
  return a.replace(/\s+/g, ' ').trim() !== b.replace(/\s+/g, ' ').trim()
}

/** Decides whether an entry with some text goes into its catalog. */
export function judgeEntry(
  entry: Returned,
  original: Original,
  { base, language, keepSame }: Target,
): Verdict {
  const { text } = entry
  const { id, namespace, path, message } = original
  const catalog = language?.catalogs.get(namespace)
  const model = base.catalogs.get(namespace)
  const node = nodeAt(catalog?.tree, path)
  const own =
    node && node.kind !== 'group' && (node.kind === 'function' || node.text.trim()) ? node : undefined
  const isName = id === '$'
  const before = own && (isName ? own.text : asIcu(own))
  const source = isName ? message.text : asIcu(message)
  const isCopy = text === source || (!!entry.path && text === entry.source)

  if (text === before && !entry.fault) return { outcome: 'unchanged', findings: [] }
  if (language === base)
    return left('It is in the default language, which a merge never changes.', 'Edit its catalog.')
  if (entry.isFuzzy) {
    if (isCopy) return { outcome: 'untranslated', findings: [] }
    return left('It is marked as fuzzy or unfinished.', 'Have the translator confirm it.')
  }
  if (entry.fault) return left(entry.fault.message, entry.fault.fix, { severity: 'error' })
  // A plain catalog goes out in the default language's words, and some tools fill gaps with them.
  if (isCopy && !keepSame && (own || entry.source === undefined)) {
    return left(
      "It is the default language's text, so it counts as untranslated.",
      'If it is right, give --keep-same.',
    )
  }

  const findings = isName
    ? []
    : reviewMessage({ kind: 'icu', text }, `${toLocale(entry.language)}`, message, model!.isJson)
  if (findings.some(({ severity }) => severity === 'error')) return { outcome: 'left', findings }
  if (catalog?.isJson === false || message.kind === 'function') {
    const where = catalog?.isJson === false ? `${catalog.file} is a script` : 'The original is a function'
    const fix = `Have a developer write this ICU text in: ${JSON.stringify(text)}`
    return left(`${where}, so it was not merged.`, fix, { code: 'NEEDS_DEVELOPER' })
  }
  if (catalog && isInTheWay(catalog.tree, model?.kept ?? catalog.tree, path)) {
    const fix = 'Give it the shape of the default language there, and merge again.'
    return left(`${catalog.file} has another shape at this key.`, fix, {
      severity: 'error',
      code: 'WRONG_SHAPE',
    })
  }
  if (entry.path && entry.source !== undefined && entry.source !== id && differs(entry.source, source)) {
    const changed = `It was translated from ${JSON.stringify(entry.source)}, which has since changed.`
    if (own) return left(`${changed} The catalog's translation was kept.`, 'Export it again.')
    findings.push({ severity: 'warning', code: 'REVIEW', message: changed, fix: 'Check that it still fits.' })
  }
  return { outcome: 'taken', findings, before }
}
