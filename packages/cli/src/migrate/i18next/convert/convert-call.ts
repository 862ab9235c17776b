import type { CallExpression, Node } from 'oxc-parser'
import { pathOf } from '../catalog.js'
import { code, type Code } from '../../../app-code/edit/editor.js'
import { writtenName, staticText, fixedParts, bare } from '../../../app-code/edit/expressions.js'
import type { Site } from '../find-sites.js'
import { Left } from '../../left.js'
import { readDataKey } from './data-key.js'
import { findTarget, missingKey } from './find-target.js'
import { dataValues, messageValues, tagsOf } from './message-values.js'
import { addOptions, checkSettings, requestFrom, type Request } from './request.js'
import type { Rewrite } from '../i18next-app.js'

/** The key of a selector such as `($) => $.menu.home`. */
function selectedKey(node: Node): string | undefined {
  if (node.type !== 'ArrowFunctionExpression') return undefined
  const path: (string | undefined)[] = []
  let at: Node = node.body
  for (; at.type === 'MemberExpression'; at = at.object) path.unshift(writtenName(at))
  const isPath =
    at.type === 'Identifier' && at.name === writtenName(node.params[0]) && !path.includes(undefined)
  return isPath ? path.join('.') : undefined
}

/** The keys that i18next would try in turn, if all are fixed. */
export function fixedKeys(wrapped: Node): string[] | undefined {
  const node = bare(wrapped)
  const keys =
    node.type === 'ArrayExpression' ? node.elements.map(staticText) : [staticText(node) ?? selectedKey(node)]
  if (keys.length && keys.every((key) => key !== undefined)) return keys
  if (!/^(ArrayExpression|ArrowFunctionExpression|SpreadElement)$/.test(node.type)) return undefined
  throw new Left(
    'Its key is a list or a selector that is not fixed.',
    'Write findMessage(lang, key) ?? lang.other.',
  )
}

export function readCall(
  { app }: Rewrite,
  { origin }: Site,
  call: CallExpression,
): { key: Node; options?: Node; request: Request } {
  const [key, second, third] = call.arguments
  if (!key) throw new Left('It has no key.', 'Give it one.')
  const request = requestFrom(origin)
  const isText =
    second &&
    (bare(second).type === 'TemplateLiteral' || fixedParts(second).some(Boolean) || staticText(second) === '')
  if (isText || third) request.defaultValue = second
  const options = request.defaultValue ? third : second
  if (options) addOptions(request, options)
  checkSettings(app.settings, origin, request)
  return { key, options: options && bare(options), request }
}

/** i18next escapes values unless told not to, and nothing here does. */
function checkNotHtml({ source }: Rewrite, call: Node): void {
  const isSink = (node: Node): boolean =>
    /^(__html|innerHTML|outerHTML)$/.test(
      writtenName(node.type === 'AssignmentExpression' ? node.left : node) ?? '',
    )
  if (!source.ancestorsOf(call).some(isSink)) return
  throw new Left(
    'Its text becomes HTML, and values are no longer escaped.',
    'Use rich, or escape each value.',
  )
}

/** The object of values, as it was written if nothing in it changes. */
function objectOf({ editor }: Rewrite, entries: Code[], call: Node, options: Node | undefined): Code[] {
  if (!entries.length) return []
  const old: Node[] = options?.type === 'ObjectExpression' ? options.properties : []
  const isSame =
    entries.length === old.length && entries.every((entry, at) => entry.length === 1 && entry[0] === old[at])
  return [isSame ? [options!] : editor.style.list('{}', entries, options ?? call, old[0])]
}

function fixedCall(rewrite: Rewrite, site: Site, call: CallExpression, keys: string[]): Code {
  const { key, options, request } = readCall(rewrite, site, call)
  const { catalog } = rewrite.app
  const { style } = rewrite.editor
  const target = keys.map((one) => findTarget(catalog, one, request)).find(Boolean)
  if (!target) throw missingKey(catalog, keys.at(-1)!, request)
  const [tag] = tagsOf(target)
  if (tag) {
    const fix = `Use rich, or pass "${tag}" as a function from text to text.`
    throw new Left(`The message has the tag <${tag}>, which t() gave as text.`, fix, { key: pathOf(target) })
  }
  const values = objectOf(rewrite, messageValues(rewrite, target, request), call, options)
  if (values.length) checkNotHtml(rewrite, call)
  const message = rewrite.scope(site, target.namespace) + style.members(target.path)
  return code`${message}${style.list('()', values, call, key)}`
}

function dataCall(rewrite: Rewrite, site: Site, call: CallExpression): Code {
  const { key, options, request } = readCall(rewrite, site, call)
  const { defaultValue } = request
  if (request.hasDefaultForms)
    throw new Left('It has a default value for each plural form.', 'Put them in the catalog.')
  if (defaultValue && (!rewrite.source.isPure(key) || /\{\{|\$t\(/.test(fixedParts(defaultValue).join()))) {
    const fix = 'Write findMessage(lang, key)?.(values) ?? theDefault.'
    throw new Left('Its key calls something, or its default value has placeholders.', fix)
  }
  const { namespaces, edits, shownIfMissing } = readDataKey(rewrite, key, request)
  const entries = dataValues(rewrite, request)
  if (entries.length) checkNotHtml(rewrite, call)
  for (const namespace of namespaces) rewrite.scope(site, namespace, false)
  const lang = rewrite.lang(site)
  for (const [node, text] of edits) rewrite.editor.replace(node, text)

  const list = [[lang], code`${key}`, ...objectOf(rewrite, entries, call, options)]
  const text = code`${rewrite.core('translate')}${rewrite.editor.style.list('()', list, call, key)}`
  const otherwise = defaultValue ?? shownIfMissing
  if (!otherwise) return text
  return code`(${rewrite.core('findMessage')}(${lang}, ${key}) ? ${text} : ${otherwise})`
}

/** Converts a `t(…)`: to a call of its message, or to `translate` if its key is known only at run time. */
export function convertCall(rewrite: Rewrite, site: Site, call: CallExpression): void {
  const keys = call.arguments[0] && fixedKeys(call.arguments[0])
  rewrite.editor.replace(call, keys ? fixedCall(rewrite, site, call, keys) : dataCall(rewrite, site, call))
}
