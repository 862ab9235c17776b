import type { CallExpression } from 'oxc-parser'
import { pathOf } from '../catalog.js'
import { cureFor } from '../cures.js'
import { code } from '../../../app-code/edit/editor.js'
import { writtenName, staticText } from '../../../app-code/edit/expressions.js'
import type { Site } from '../find-sites.js'
import { Left } from '../../left.js'
import { readCall } from './convert-call.js'
import { readDataKey } from './data-key.js'
import { findTarget, missingKey } from './find-target.js'
import type { Rewrite } from '../i18next-app.js'

function convertExists(rewrite: Rewrite, site: Site, call: CallExpression): void {
  const { key, request } = readCall(rewrite, site, call)
  const { catalog } = rewrite.app
  const written = staticText(key)
  const target = written === undefined ? undefined : findTarget(catalog, written, request)
  if (written !== undefined && !target) throw missingKey(catalog, written, request)
  if (request.values.size)
    throw new Left('It asks about a count or a context.', 'Ask findMessage about the key.')
  const { namespaces, edits } = target
    ? { namespaces: [target.namespace], edits: [] }
    : readDataKey(rewrite, key, request)
  for (const namespace of namespaces) rewrite.scope(site, namespace, false)
  const lang = rewrite.lang(site)
  for (const [node, text] of edits) rewrite.editor.replace(node, text)
  const path = target ? rewrite.editor.style.string(pathOf(target)) : key
  const found = code`${rewrite.core('findMessage')}(${lang}, ${path})`
  const parent = rewrite.source.parentOf(call)
  const isTested =
    'test' in parent
      ? parent.type !== 'SwitchCase' && parent.test === call
      : parent.type === 'UnaryExpression' && parent.operator === '!'
  rewrite.editor.replace(call, isTested ? found : code`Boolean(${found})`)
}

function convertChange(rewrite: Rewrite, site: Site, call: CallExpression): void {
  const parent = rewrite.source.parentOf(call)
  const outer = rewrite.source.parentOf(parent)
  const then =
    writtenName(parent) === 'then' && outer.type === 'CallExpression' ? outer.arguments[0] : undefined
  const readsResult =
    (then && 'params' in then && Array.isArray(then.params) && then.params.length > 0) ||
    (parent.type === 'AwaitExpression' && outer.type === 'VariableDeclarator')
  if (call.arguments.length !== 1 || readsResult) {
    const fix = 'Await updatePreference(code), which tells whether the language was applied.'
    throw new Left('It has a callback or no language, or uses the t that it resolves to.', fix)
  }
  rewrite.editor.replace(call.callee, [rewrite.updatePreference(site)])
}

/** Converts a use of one of the instance's members, or throws `Left`. */
export function convertInstance(rewrite: Rewrite, site: Site): void {
  const { name, node } = site
  const { source, editor } = rewrite
  if (node.type === 'CallExpression') {
    if (name === 'i18n.changeLanguage') return convertChange(rewrite, site, node)
    if (name === 'i18n.exists') return convertExists(rewrite, site, node)
    if (name === 'i18n.dir' && !node.arguments.length)
      return editor.replace(node, [`${rewrite.lang(site)}.$dir`])
  }
  const parent = source.parentOf(source.wrapped(node))
  const isWritten = parent.type === 'AssignmentExpression' && parent.left === node
  // A destructured `language` is the value of that moment, and stays as it is.
  if (!/^i18n\.(language|resolvedLanguage)$/.test(name) || node.type !== 'MemberExpression' || isWritten) {
    throw cureFor(name)
  }
  editor.replace(node, [`${rewrite.lang(site)}.$locale`])
}
