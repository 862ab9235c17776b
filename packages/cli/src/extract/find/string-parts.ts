import type { Node } from 'oxc-parser'
import { bare, staticText } from '../../app-code/edit/expressions.js'
import type { Script } from '../../app-code/edit/script.js'
import { wordsOf, type Part } from '../sentence.js'

const IRREGULAR = new Map(
  Object.entries({ is: 'are', was: 'were', has: 'have', this: 'these', person: 'people', child: 'children' }),
)

/** Whether the node is a string that is written out: a literal, a template, or a sum with one of those. */
export function isWrittenString(node: Node): boolean {
  let first = node
  while (first.type === 'BinaryExpression' && first.operator === '+') {
    if (isWrittenString(first.right)) return true
    first = first.left
  }
  return first.type === 'TemplateLiteral' || (first.type === 'Literal' && typeof first.value === 'string')
}

/** Reads a test such as `n === 1` or `n > 1`. */
function comparedWithOne(test: Node): { count: Node; isOne: boolean } | undefined {
  if (test.type !== 'BinaryExpression' || test.right.type !== 'Literal') return undefined
  const comparison = `${test.operator}${test.right.value}`
  if (/^(===?1|<=1|<2)$/.test(comparison)) return { count: test.left, isOne: true }
  return /^(!==?1|>1|>=2)$/.test(comparison) ? { count: test.left, isOne: false } : undefined
}

/** Tells `n === 1 ? 'cup' : 'cups'` from `step === 1 ? 'Next' : 'Finish'`. */
function areForms(one: string, other: string): boolean {
  if (/^(e?s|ies)$/.test(other)) return true
  const words = new Set(other.toLowerCase().split(/\P{L}+/u))
  const pluralsOf = (word: string): (string | undefined)[] => [
    `${word}s`,
    `${word}es`,
    word.replace(/y$/, '') + 'ies',
    IRREGULAR.get(word),
  ]
  const singulars = one.toLowerCase().match(/\p{L}+/gu) ?? []
  return singulars.flatMap(pluralsOf).some((plural) => !!plural && words.has(plural))
}

/** Reads a plural that was made by hand, such as `n === 1 ? '' : 's'` or `n > 1 && 's'`. */
export function pluralOf(source: Script, node: Node): Part | undefined {
  const isAnd = node.type === 'LogicalExpression' && node.operator === '&&'
  if (!isAnd && node.type !== 'ConditionalExpression') return undefined
  const [test, yes, no] =
    node.type === 'LogicalExpression' ? [node.left, node.right] : [node.test, node.consequent, node.alternate]
  const compared = comparedWithOne(test)
  const isNothing = (branch?: Node): boolean => !branch || /^(null|undefined)$/.test(source.textOf(branch))
  if (!compared || ![yes, no].every((branch) => isNothing(branch) || isWrittenString(branch!)))
    return undefined

  const { count, isOne } = compared
  const partsOf = (branch?: Node): Part[] => (isNothing(branch) ? [] : expressionParts(source, branch!))
  const [one, other] = isOne ? [partsOf(yes), partsOf(no)] : [partsOf(no), partsOf(yes)]
  const showsCount = other.some(
    (part) => part.kind === 'value' && source.textOf(part.node) === source.textOf(count),
  )
  const isPlural = (showsCount && one.length > 0) || areForms(wordsOf(one), wordsOf(other))
  return isPlural ? { kind: 'plural', count, one, other } : undefined
}

function choiceOf(node: Node): Part | undefined {
  if (node.type !== 'ConditionalExpression') return undefined
  const [yes, no] = [staticText(node.consequent), staticText(node.alternate)]
  return yes === undefined || no === undefined
    ? undefined
    : { kind: 'choice', node, test: node.test, yes, no }
}

/** An expression as parts of a sentence. Anything but a written string is one part. */
export function expressionParts(source: Script, node: Node, isInString = false): Part[] {
  const inner = bare(node)
  if (!isWrittenString(inner))
    return [pluralOf(source, inner) ?? choiceOf(inner) ?? { kind: 'value', node, isInString }]
  if (inner.type === 'BinaryExpression') {
    return [inner.left, inner.right].flatMap((side) => expressionParts(source, side, true))
  }
  if (inner.type !== 'TemplateLiteral') return [{ kind: 'text', text: staticText(inner)! }]
  return inner.quasis.flatMap(({ value }, at): Part[] => {
    const hole = inner.expressions[at]
    const text: Part[] = value.cooked ? [{ kind: 'text', text: value.cooked }] : []
    return hole ? [...text, ...expressionParts(source, hole, true)] : text
  })
}
