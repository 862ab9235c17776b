import type { Node } from 'oxc-parser'
import { isFunction, writtenName } from '../../../app-code/edit/expressions.js'
import { editPattern } from '../../props/edit-pattern.js'
import type { PropRead } from '../../props/read-props.js'
import { removeItem } from '../../remove-item.js'
import { GIVEN_PROPS } from '../find-holders.js'
import type { Found } from '../find-sites.js'
import type { Rewrite } from '../i18next-app.js'
import type { Wrapper } from '../read-wrapper.js'
import { addLangTypes, removePropTypes, replaceTypes } from './props-types.js'

function isStillRead({ source, editor }: Rewrite, { node, pattern }: PropRead): boolean {
  if (!pattern) return editor.keeps(node)
  return !source.syntax.variableOf(node)?.isConstant || source.usesOf(node).some((use) => editor.keeps(use))
}

/** Whether the file reads `t` from props in a place that was not followed, such as `prevProps.t`. */
function hasOtherReads({ source }: Rewrite, known: PropRead[]): boolean {
  const isOfProps = (node: Node): boolean => {
    if (node.type === 'MemberExpression') return /props\b/i.test(source.textOf(node.object))
    const [pattern, holder] = source.ancestorsOf(node) as [Node, Node]
    if (node.type !== 'Property' || pattern.type !== 'ObjectPattern') return false
    return holder.type !== 'VariableDeclarator' || /props\b/i.test(source.textOf(holder.init ?? holder))
  }
  return [...source.all('MemberExpression'), ...source.all('Property')]
    .filter((node) => GIVEN_PROPS.has(writtenName(node) ?? '') && isOfProps(node))
    .some((node) => !known.some((read) => read.node === (node.type === 'Property' ? node.value : node)))
}

/** Components of one file share their types, so either all of them stop getting `t` as a prop, or none does. */
function canDropProps(rewrite: Rewrite, { holders, wrappers, sites }: Found): boolean {
  const reads = holders.flatMap(({ props }) => props.reads).filter(({ name }) => GIVEN_PROPS.has(name))
  return (
    sites.filter(({ name }) => name === 'withTranslation').length === wrappers.length &&
    wrappers.every(({ isShared }) => !isShared) &&
    holders.every(
      ({ origin, props }) => !origin.doubt && props.passedOnWithout.every((names) => names.includes('t')),
    ) &&
    !reads.some((read) => isStillRead(rewrite, read)) &&
    !hasOtherReads(rewrite, reads)
  )
}

function editWrapper(rewrite: Rewrite, { call, application, component }: Wrapper, isDropped: boolean): void {
  const { editor, imports, classLang, app } = rewrite
  const isNeeded = !isFunction(component) && (isDropped || classLang.readers.has(component))
  const withLang = isNeeded && !classLang.has(component) && imports.use(app.packages.adapter, 'withLang')
  const inner = application.arguments[0]!
  if (!isDropped) {
    if (withLang) editor.replace(inner, [`${withLang}(`, inner, ')'])
  } else if (withLang) editor.replace(call, [withLang])
  else if (application.callee === call) editor.replace(application, [inner])
  else removeItem(editor, call)
}

/**
 * Gives `lang` to the classes that read it now, and takes `withTranslation` away if nothing needs its props any more.
 * Tells whether the components of the file do without those props.
 */
export function finishProps(rewrite: Rewrite, found: Found): boolean {
  const { holders, wrappers } = found
  const isDropped = canDropProps(rewrite, found)
  const reads = holders.flatMap(({ props }) => props.reads)
  const unread = reads
    .filter((read) => GIVEN_PROPS.has(read.name) && !isStillRead(rewrite, read))
    .map(({ node }) => node)
  for (const pattern of new Set(reads.flatMap(({ pattern }) => pattern ?? [])))
    editPattern(rewrite, pattern, unread, isDropped)
  for (const wrapper of wrappers) editWrapper(rewrite, wrapper, isDropped)

  const components = holders.map(({ component }) => component)
  const classes = components.filter((one) => !isFunction(one) && !rewrite.classLang.has(one))
  if (!isDropped)
    addLangTypes(
      rewrite,
      classes.filter((one) => rewrite.classLang.readers.has(one)),
    )
  else if (holders.length) {
    replaceTypes(rewrite, components, classes)
    removePropTypes(rewrite)
    // A wrapped function rendered again after a switch, even if it read nothing.
    for (const { component } of wrappers) {
      if (isFunction(component) && !rewrite.hooks.subscribes(component))
        rewrite.hooks.use(component, ['useLang'])
    }
  }
  return isDropped
}
