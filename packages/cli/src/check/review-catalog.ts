import { isReservedKey, toLocale } from '@intl-state/core/internal/build'
import type { Finding, Problem } from '../problem.js'
import { unwrapDescriptors } from '../catalogs/descriptors.js'
import type { Catalog } from '../catalogs/read-catalogs.js'
import { countMessages, emptyGroup, type Group, type Message, type Node } from '../catalogs/tree.js'
import { reviewMessage } from './review-message.js'

export interface ReviewedCatalog extends Catalog {
  /** The messages that can be used, without `$`. */
  kept: Group
  /** The keys that must not reach the app. */
  omitted: string[][]
}

/** The default language's catalog. It may be one with no messages, which has omitted none. */
type Model = Pick<ReviewedCatalog, 'kept' | 'isJson'> & { omitted?: string[][] }

const STALE: Finding = {
  severity: 'warning',
  code: 'STALE_KEY',
  message: 'The default language has no such key.',
  fix: 'Remove it, or give it the name that it has there.',
}
const RESERVED: Finding = {
  severity: 'error',
  code: 'RESERVED_KEY',
  message: 'The key is reserved.',
  fix: 'Rename it.',
  unusable: true,
}

function wrongShape(expected: string): Finding {
  return {
    severity: 'error',
    code: 'WRONG_SHAPE',
    message: `This must be ${expected}.`,
    fix: 'Make it so.',
    unusable: true,
  }
}

/** Sorts a catalog's messages into usable and not. `model` is the default language's, unless this is it. */
export function reviewCatalog(
  catalog: Catalog,
  language: string,
  model: Model | undefined,
  keepBlanks: boolean | undefined,
  review = reviewMessage,
): ReviewedCatalog {
  const locale = `${toLocale(language)}`
  const problems: Problem[] = catalog.problems.map((problem) => ({ ...problem, language }))
  const omitted: string[][] = []
  const path: string[] = []
  // A translation of a message that is broken in the default language is not stale. Only that fault is reported.
  const brokenInModel = new Set(
    model?.omitted?.flatMap((keys) => keys.map((_, at) => JSON.stringify(keys.slice(0, at + 1)))),
  )

  function report({ file = catalog.file, line }: Node, finding: Finding): undefined {
    problems.push({ ...finding, file, line, language, key: path.join('.') })
  }

  function reviewNode(node: Node, original: Node | undefined): Node | undefined {
    if (isReservedKey(path.at(-1)!, path.length === 1 && !catalog.namespace)) return report(node, RESERVED)
    if (model && !original) {
      return countMessages(node) && !brokenInModel.has(JSON.stringify(path)) ? report(node, STALE) : undefined
    }
    if (original && (original.kind === 'group') !== (node.kind === 'group')) {
      return report(
        node,
        wrongShape(`a ${original.kind === 'group' ? 'group' : 'message'}, as in the default language`),
      )
    }
    if (node.kind === 'group') return reviewGroup(node, original as Group | undefined)
    const source = original as Message | undefined
    const needsText = source?.kind === 'function' || source?.text.trim()
    if (catalog.isJson && !keepBlanks && needsText && !node.text.trim()) return undefined
    const findings = review(node, locale, source, model?.isJson)
    for (const finding of findings) report(node, finding)
    return findings.some(({ unusable }) => unusable) ? undefined : node
  }

  function reviewGroup(group: Group, originals: Group | undefined): Group {
    const kept = emptyGroup(group)
    for (const [key, node] of group.children) {
      if (node.kind === 'none') continue
      path.push(key)
      if (key === '$' && path.length === 1 && !catalog.namespace) {
        if (node.kind === 'group' || node.kind === 'function')
          report(node, wrongShape("the language's name, as text"))
      } else {
        const usable = reviewNode(node, originals?.children.get(key))
        if (!usable) omitted.push([...path])
        else if (countMessages(usable)) kept.children.set(key, usable)
      }
      path.pop()
    }
    // An index is a key like any other, but only the default language's list has them all in order.
    return originals ? { ...kept, isList: originals.isList } : kept
  }

  const tree = catalog.isJson ? unwrapDescriptors(catalog.tree, model?.kept) : catalog.tree
  return { ...catalog, tree, kept: reviewGroup(tree, model?.kept), omitted, problems }
}
