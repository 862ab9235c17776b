import type { CallExpression, Class, Node } from 'oxc-parser'
import { contains, writtenName } from '../../../app-code/edit/expressions.js'
import { wrapClass } from '../../../extract/reach/wrap-class.js'
import { editPattern } from '../../props/edit-pattern.js'
import { propsTypes } from '../../props/props-types.js'
import { readProps, type PropRead } from '../../props/read-props.js'
import { removeType } from '../../props/remove-type.js'
import { unwrapComponent } from '../../props/unwrap-component.js'
import { removeItem } from '../../remove-item.js'
import type { Found } from '../find-sites.js'
import type { Rewrite } from '../react-intl-app.js'

/** The wrappers that are known to do nothing with the prop `intl`. */
const IGNORES_INTL = /^(memo|observer|inject|connect|withLang|withRouter|withStyles|withTheme|injectSheet)$/

function isStillRead({ source, editor }: Rewrite, { node, pattern }: PropRead): boolean {
  if (!pattern) return editor.keeps(node)
  const names = node.type === 'ObjectPattern' ? node.properties.map((one) => one.value ?? one) : [node]
  return names.some(
    (name) =>
      !source.syntax.variableOf(name)?.isConstant || source.usesOf(name).some((use) => editor.keeps(use)),
  )
}

function isPropType({ source }: Rewrite, node: Node): boolean {
  return (
    node.type === 'Property' &&
    writtenName(node) === 'intl' &&
    /^(intlShape|PropTypes)\b/.test(source.textOf(node.value))
  )
}

/** The component inside `injectIntl`, if taking that call away changes nothing but the prop. */
function plainlyInjected({ source }: Rewrite, call: CallExpression): Node | undefined {
  const inner = call.arguments.length === 1 ? unwrapComponent(source, call.arguments[0]!) : undefined
  if (!inner?.wrappers.every((wrapper) => IGNORES_INTL.test(writtenName(wrapper) ?? ''))) return undefined
  const { passedOnWithout } = readProps(source, inner.component)
  return passedOnWithout.every((names) => names.includes('intl')) ? inner.component : undefined
}

/** Whether the file reads `intl` from an object in a place that was not followed, such as `prevProps.intl`. */
function hasOtherReads({ source }: Rewrite, reads: PropRead[]): boolean {
  const taken = source.all('Property').filter((one) => source.parentOf(one).type === 'ObjectPattern')
  return [...source.all('MemberExpression'), ...taken]
    .filter((node) => writtenName(node) === 'intl')
    .some((node) => !reads.some((read) => contains(node, read.node)))
}

function removeDeclarations(rewrite: Rewrite, components: Node[]): void {
  const { source, editor } = rewrite
  for (const part of new Set(components.flatMap((component) => propsTypes(source, component)))) {
    const name =
      part.type === 'TSTypeReference' ? part.typeName : part.type === 'TSInterfaceHeritage' && part.expression
    if (name && source.importOf(name)?.name === 'WrappedComponentProps') removeType(rewrite, part)
    else if (part.type === 'TSPropertySignature' && writtenName(part.key) === 'intl') removeItem(editor, part)
  }
  for (const property of source.all('Property'))
    if (isPropType(rewrite, property)) removeItem(editor, property)
}

/**
 * Gives `lang` to the classes that read it now, and takes `injectIntl` away if nothing needs its prop any more.
 * The components of one file share their types, so either all of them lose the prop or none does. Tells which.
 */
export function finishProps(rewrite: Rewrite, { holders, wrappers }: Found): boolean {
  const { editor, imports, classLang, app } = rewrite
  const reads = holders.flatMap(({ props }) => props.reads).filter(({ name }) => name === 'intl')
  const unread = reads.filter((read) => !isStillRead(rewrite, read)).map(({ node }) => node)
  const injected = wrappers.flatMap((call) => plainlyInjected(rewrite, call) ?? [])
  const isDropped =
    wrappers.length > 0 &&
    injected.length === wrappers.length &&
    unread.length === reads.length &&
    !hasOtherReads(rewrite, reads) &&
    ![...app.sources.texts.values()].some((text) => /\.WrappedComponent\b/.test(text))

  for (const pattern of new Set(reads.flatMap(({ pattern }) => pattern ?? [])))
    editPattern(rewrite, pattern, unread, isDropped)
  if (isDropped) {
    removeDeclarations(rewrite, injected)
    for (const call of wrappers) editor.replace(call, [call.arguments[0]!])
  }
  for (const component of classLang.readers)
    if (!classLang.has(component)) wrapClass(editor, imports, app.packages.adapter, component as Class)
  return isDropped
}
