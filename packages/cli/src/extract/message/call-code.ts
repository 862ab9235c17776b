import type { JSXElement, Node } from 'oxc-parser'
import { code, type Code, type Editor } from '../../app-code/edit/editor.js'
import { freeName } from '../../app-code/edit/free-name.js'
import type { Script } from '../../app-code/edit/script.js'
import { isComponent, isJsx } from '../find/elements.js'
import type { Sentence } from '../sentence.js'
import { isTextValue } from './is-text-value.js'
import type { Argument, Message } from './to-message.js'

/** Arguments that are longer than this together get a line each. */
const LONGEST_LINE = 50

function isTypeScript({ file }: Script): boolean {
  return /\.[cm]?tsx?$/.test(file)
}

function tagCode(source: Script, element: JSXElement): Code {
  const { openingElement: opening, closingElement: closing } = element
  if (!closing) return [element]
  // A component's type may demand children, so `<Link />` alone might not compile.
  if (isTypeScript(source) && isComponent(element)) {
    const name = freeName(['text', 'content'], new Set(source.textOf(opening).match(/\w+/g)))
    return [`(${name}) => `, opening, `{${name}}`, closing]
  }
  const end = opening.end - 1
  return [{ start: opening.start, end }, /\s/.test(source.code[end - 1]!) ? '/>' : ' />']
}

function isBoolean(node: Node): boolean {
  if (node.type === 'UnaryExpression') return node.operator === '!'
  return node.type === 'BinaryExpression' && /^([!=]==?|[<>]=?|in|instanceof)$/.test(node.operator)
}

/** The code of one argument, and whether it may be an element, which only `rich` can show. */
function argumentCode(
  source: Script,
  argument: Argument,
  { isStringOnly }: Sentence,
): [Code, isRich: boolean] {
  const { kind, node } = argument
  if (kind === 'tag') return [tagCode(source, argument.node), true]
  if (kind === 'element') return [[node], true]
  if (kind === 'choice')
    return [isBoolean(argument.test) ? [argument.test] : code`Boolean(${argument.test})`, false]
  if (isTextValue(source, node)) return [code`${node}`, false]
  // A template writes `false` and `undefined` out, and a message would leave them out.
  if (argument.isInString) return [code`String(${node})`, false]
  if (isStringOnly) return [isTypeScript(source) ? code`${node} as string` : code`${node}`, false]
  // A fragment takes all that JSX does. `rich` alone has no type for `undefined`, and shows `true` and a list's commas.
  const isRead = /^(Identifier|MemberExpression|ChainExpression)$/.test(node.type)
  const isPlain = isRead && !isTypeScript(source) && !source.textOf(node).endsWith('children')
  return [isPlain || isJsx(node) ? [node] : code`<>{${node}}</>`, true]
}

function lengthOf(items: Code[]): number {
  return items
    .flat()
    .reduce((sum, part) => sum + (typeof part === 'string' ? part.length : part.end - part.start), 0)
}

function objectCode({ style }: Editor, items: Code[], { span, node }: Sentence): Code {
  if (items.length < 2 || lengthOf(items) <= LONGEST_LINE) return style.list('{}', items, node)
  const lineBreak = style.breakAt(span)
  const indented = (item: Code): Code =>
    item.map((part) =>
      typeof part === 'string' ? part : { start: part.start, end: part.end, indent: style.indent },
    )
  return ['{', ...items.flatMap((item) => [lineBreak + style.indent, ...indented(item), ',']), lineBreak, '}']
}

/** The call that shows a message. `callee` reads the message, and `importRich` gives the file's name for `rich`. */
export function callCode(
  editor: Editor,
  sentence: Sentence,
  message: Message,
  callee: string,
  importRich: () => string,
): Code {
  const { source } = editor
  const values = [...message.arguments].map(([name, argument]) => {
    const [value, isRich] = argumentCode(source, argument, sentence)
    const [only, ...more] = value.filter(Boolean)
    const isShorthand = !more.length && typeof only === 'object' && source.textOf(only) === name
    return { item: isShorthand ? [name] : [`${name}: `, ...value], isRich }
  })
  if (!values.length) return [`${callee}()`]
  const object = objectCode(
    editor,
    values.map(({ item }) => item),
    sentence,
  )
  return values.some(({ isRich }) => isRich)
    ? code`${importRich()}(${callee}, ${object})`
    : code`${callee}(${object})`
}
