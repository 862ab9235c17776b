import type { JSXElement, JSXFragment, Node } from 'oxc-parser'
import { isFunction } from '../../app-code/edit/expressions.js'
import type { Script } from '../../app-code/edit/script.js'
import { HOLE, wordsOf, type Part, type Sentence } from '../sentence.js'
import { childParts, flowOf } from './child-parts.js'
import { attributeOf, elementName, isJsx } from './elements.js'
import { hasWords } from './has-words.js'
import { shownText, spaceAt } from './jsx-text.js'

const DECORATION = /^(br|i|img|input|span|svg)$|Icon|Spinner|Badge|Avatar|Checkbox/

const ICON_MODULE = /\b(hero|oct)?icons?\b|\blucide\b|\bfeather\b/

const OPTION_WITH_NO_VALUE = {
  reason: 'An <option> with no value sends its text, so a translation would change what the form sends.',
  fix: 'Give it a value, and run extract again.',
}

interface Child {
  node: Node
  parts: Part[]
}

function isText({ parts }: Child): boolean {
  return parts.some(({ kind }) => kind === 'text' || kind === 'plural')
}

function isBlank({ parts }: Child): boolean {
  return parts.every((part) => part.kind === 'text' && !part.text.trim())
}

/** Whether two neighbours read as one line: one is text, and a space or nothing at all is written between them. */
function areJoined(source: Script, left: Child | undefined, right: Child | undefined): boolean {
  if (!left || !right) return false
  if (/\s$/.test(wordsOf(left.parts)) || /^[\s.,:;!?)]/.test(wordsOf(right.parts))) return true
  const end = left.node.start + source.textOf(left.node).trimEnd().length
  const start = right.node.end - source.textOf(right.node).trimStart().length
  return start === end && (isText(left) || isText(right))
}

function holdsJsx(source: Script, { node }: Child): boolean {
  return node.type === 'JSXExpressionContainer' && source.nodesIn(node).some(isJsx)
}

/** Divides children where a block stands, or a component on a line of its own. */
function runsOf(source: Script, children: Child[]): Child[][] {
  const runs: Child[][] = [[]]
  for (const [at, child] of children.entries()) {
    const { node } = child
    const isJoined = areJoined(source, children[at - 1], child) || areJoined(source, child, children[at + 1])
    const isApart = (): boolean => (isJsx(node) ? flowOf(node) === 'either' : holdsJsx(source, child))
    const isRenderProp = node.type === 'JSXExpressionContainer' && isFunction(node.expression)
    const isBreak = flowOf(node) === 'block' || isRenderProp || node.type === 'JSXSpreadChild'
    if (isBreak || (!isJoined && isApart())) runs.push([])
    else runs.at(-1)!.push(child)
  }
  return runs
}

/** An icon such as `<Check />` is known only by the module that it comes from. */
function isImportedIcon(source: Script, node: Node): boolean {
  return source
    .all('ImportDeclaration')
    .filter((declaration) => ICON_MODULE.test(declaration.source.value))
    .some(({ specifiers }) => specifiers.some(({ local }) => local.name === elementName(node)))
}

/** Whether what starts or ends a run is no part of its sentence, as the icon before a button's label is not. */
function isBeside(source: Script, run: Child[], end: 'start' | 'end'): boolean {
  const at = end === 'start' ? 0 : run.length - 1
  const child = run[at]!
  if (isBlank(child)) return true
  if (isText(child)) return false
  if (!areJoined(source, run[at - 1], child) && !areJoined(source, child, run[at + 1])) return true
  const { node } = child
  const isEmpty = node.type === 'JSXElement' && !node.children.length
  if (DECORATION.test(elementName(node)) && (isEmpty || !/^(i|span)$/.test(elementName(node)))) return true
  if (isEmpty && isImportedIcon(source, node)) return true
  // `<Author /> wrote this` goes on in lower case, and `<Trash /> Delete` does not.
  const startsAnew =
    end === 'start' && /^\s*\p{Lu}/u.test(wordsOf(run.slice(1, 3).flatMap(({ parts }) => parts)))
  return startsAnew && (isEmpty || holdsJsx(source, child))
}

function trimmed(source: Script, run: Child[]): Child[] {
  const rest = [...run]
  while (rest.length && isBeside(source, rest, 'start')) rest.shift()
  while (rest.length && isBeside(source, rest, 'end')) rest.pop()
  return rest
}

/** The space before and after a sentence stays in the code. */
function toSentence(source: Script, run: Child[]): Sentence {
  const [first, last] = [run[0]!.node, run.at(-1)!.node]
  const start = first.start + (first.type === 'JSXText' ? spaceAt('start', source.textOf(first)) : 0)
  const end = last.end - (last.type === 'JSXText' ? spaceAt('end', source.textOf(last)) : 0)
  const parts = run.flatMap(({ node, parts }): Part[] => {
    if (node.type !== 'JSXText') return parts
    const raw = source.code.slice(Math.max(start, node.start), Math.min(end, node.end))
    return [{ kind: 'text', text: shownText(raw) }]
  })
  return { node: first, span: { start, end }, parts, needsBraces: true }
}

/** Words that are all inside tags, as in a row of links, are each tag's own sentence. */
function hasOwnWords(run: Child[]): boolean {
  const parts = run.flatMap((child) => child.parts)
  return hasWords(parts.map((part) => (part.kind === 'tag' ? HOLE : wordsOf([part]))).join(''))
}

/** The sentences that an element's children make, and the children that are in none. */
export function childSentences(
  source: Script,
  parent: JSXElement | JSXFragment,
  alone: Set<Node>,
): { sentences: Sentence[]; rest: Node[] } {
  const mayHaveWords = (node: Node): boolean =>
    node.type === 'JSXExpressionContainer' || (node.type === 'JSXText' && !!node.value.trim())
  if (!parent.children.some(mayHaveWords)) return { sentences: [], rest: [] }

  const children = parent.children
    .map((node) => ({ node, parts: childParts(source, node, alone) }))
    .filter(({ parts }) => parts.length)
  const runs = runsOf(source, children)
    .filter(hasOwnWords)
    .map((run) => trimmed(source, run))
  const taken = new Set(runs.flat())
  const isStringOnly = /^(option|textarea|title)$/.test(elementName(parent))
  const sendsText =
    parent.type === 'JSXElement' && elementName(parent) === 'option' && !attributeOf(parent, 'value')
  const obstacle = sendsText ? OPTION_WITH_NO_VALUE : undefined
  return {
    sentences: runs
      .filter(
        (run) =>
          !run.some(({ node }) => node.type === 'JSXText' && alone.has(node) && source.textOf(node).trim()),
      )
      .map((run) => ({ ...toSentence(source, run), isStringOnly, obstacle })),
    rest: children.filter((child) => !taken.has(child)).map(({ node }) => node),
  }
}
