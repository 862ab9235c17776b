import type { CallExpression, JSXElement, Node } from 'oxc-parser'
import { code, type Code } from '../../../app-code/edit/editor.js'
import { bare, contains } from '../../../app-code/edit/expressions.js'
import { Left } from '../../left.js'
import type { Site } from '../../site.js'
import { fieldsOf } from '../fields.js'
import type { Rewrite } from '../react-intl-app.js'
import { findMessage, type Wanted } from './find-message.js'
import { langOf } from './lang-of.js'
import { childrenOf, placeElement, shownIn, tagOf } from './place-element.js'
import { readValues } from './read-values.js'

function messageCode(
  rewrite: Rewrite,
  site: Site,
  { targets, id }: Wanted,
  values: Code | undefined,
  isRich: boolean,
): Code {
  const { source, editor, imports, app } = rewrite
  const lang = langOf(rewrite, site)
  const rich = (message: Code): Code =>
    code`${imports.use(`${app.packages.core}/react`, 'rich')}(${message}, ${values!})`
  if (!id) {
    const message = lang + editor.style.members(targets[0]!.path)
    return isRich ? rich([message]) : code`${message}(${values ?? []})`
  }
  const isTyped = /\.[cm]?tsx?$/.test(source.file)
  const key = isTyped ? code`${id} as ${imports.use(app.packages.core, 'MessageKey', { isType: true })}` : id
  const start = code`${rewrite.core('translate')}(${lang}, ${key}`
  if (!isRich) return values ? code`${start}, ${values})` : code`${start})`
  // The id may read a variable of any name, which the parameter must not hide.
  const name = /\bvalues\b/.test(source.textOf(site.node).replace(/\bvalues=/, ''))
    ? 'messageValues'
    : 'values'
  return rich(code`(${name}${isTyped ? ': object' : ''}) => ${start}, ${name})`)
}

export async function convertFormatMessage(
  rewrite: Rewrite,
  site: Site,
  call: CallExpression,
): Promise<void> {
  const { source, editor } = rewrite
  const [descriptor, written, options] = call.arguments
  if (!descriptor || options || call.arguments.some(({ type }) => type === 'SpreadElement'))
    throw new Left('This call has other arguments than a descriptor and values.', 'Convert it by hand.')
  const wanted = await findMessage(rewrite, descriptor)
  const { code: values, hasElements } = readValues(rewrite, wanted, written)
  const parent = shownIn(source, call)
  if (hasElements === 'yes' && !parent && source.parentOf(source.wrapped(call)).type === 'MemberExpression')
    throw new Left(
      'This reads the array that react-intl gives for rich text.',
      'Convert it by hand, with rich.',
    )
  // Where any node may stand, a value that turns out to be an element must still show.
  const takesNodes =
    parent?.type === 'JSXFragment' ||
    (parent?.type === 'JSXElement' &&
      /^(?!option$|title$|textarea$)[a-z]\w*$/.test(source.textOf(parent.openingElement.name)))
  const isRich = hasElements === 'yes' || (hasElements === 'maybe' && takesNodes)
  editor.replace(call, messageCode(rewrite, site, wanted, values, isRich))
}

/** Converts `<FormattedMessage>{(text) => <input placeholder={text} />}</FormattedMessage>` to that input. */
function inlineChild(
  rewrite: Rewrite,
  site: Site,
  element: JSXElement,
  wanted: Wanted,
  [child, another]: Node[],
): void {
  const { source, editor } = rewrite
  const refusal = new Left(
    'Its child is more than a function that shows a fixed text.',
    'Convert it by hand.',
  )
  const fn = bare(child!)
  if (
    another ||
    fn.type !== 'ArrowFunctionExpression' ||
    wanted.id ||
    fieldsOf(source, element).named.has('key')
  )
    throw refusal
  const [parameter, second] = fn.params
  const [result] = source.resultsOf(fn)
  const isOneStep = fn.body.type !== 'BlockStatement' || fn.body.body.length === 1
  if (parameter?.type !== 'Identifier' || second || !isOneStep || result?.type !== 'JSXElement') throw refusal

  // react-intl passes the text in an array of one.
  const uses = source.usesOf(parameter).map((use) => {
    const parent = source.parentOf(use)
    return source.textOf(parent) === `${parameter.name}[0]` ? parent : use
  })
  const isShown = (use: Node): boolean =>
    source.functionAround(use) === fn &&
    (use.type === 'MemberExpression' ||
      /^(JSXExpressionContainer|TemplateLiteral)$/.test(source.parentOf(use).type))
  // Beside the child, a comment would become text.
  const hasComment = source.parsed.comments.some((one) => contains(element, one) && !contains(result, one))
  if (hasComment || !uses.every(isShown) || /\buse[A-Z]\w*\(/.test(source.textOf(fn))) throw refusal
  const text = messageCode(rewrite, site, wanted, undefined, false)
  for (const use of uses) editor.replace(use, text)
  editor.replace(element, [result])
}

export async function convertFormattedMessage(
  rewrite: Rewrite,
  site: Site,
  element: JSXElement,
): Promise<void> {
  const { source } = rewrite
  const { named } = fieldsOf(source, element)
  const option = ['ignoreTag', 'children'].find((name) => named.has(name))
  if (option) throw new Left(`It has the attribute ${option}.`, 'Convert it by hand.')
  const wanted = await findMessage(rewrite, element)
  const { code: values, hasElements } = readValues(rewrite, wanted, named.get('values'))
  const children = childrenOf(source, element)
  if (children.length && values) throw new Left('It has both values and a child.', 'Convert it by hand.')
  if (children.length) return inlineChild(rewrite, site, element, wanted, children)
  const tag = tagOf(rewrite, element)
  const isElement = hasElements !== 'no'
  placeElement(rewrite, element, messageCode(rewrite, site, wanted, values, isElement), { tag, isElement })
}
