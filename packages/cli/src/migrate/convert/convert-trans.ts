import type { JSXElement, Node } from 'oxc-parser'
import { code } from '../../app-code/edit/editor.js'
import { contains, staticText, bare } from '../../app-code/edit/expressions.js'
import type { Site } from '../find-sites.js'
import { Left } from '../left.js'
import { fixedKeys } from './convert-call.js'
import { findTarget, missingKey } from './find-target.js'
import { messageValues } from './message-values.js'
import { addOption, addOptions, type Request } from './request.js'
import type { Rewrite } from './rewrite.js'
import { keyFromChildren, objectsIn } from './trans-children.js'
import { transTags } from './trans-tags.js'

const BY_HAND = 'Write rich(message, values).'

function propsOf(trans: JSXElement): Map<string, Node> {
  const props = new Map<string, Node>()
  for (const attribute of trans.openingElement.attributes) {
    if (attribute.type !== 'JSXAttribute' || attribute.name.type !== 'JSXIdentifier') {
      throw new Left('Its props are not written out.', BY_HAND)
    }
    const { name } = attribute.name
    if (/^(parent|shouldUnescape|i18n|key|children)$/.test(name))
      throw new Left(`It has the prop ${name}.`, BY_HAND)
    const { value } = attribute
    if (value) props.set(name, value.type === 'JSXExpressionContainer' ? value.expression : value)
  }
  return props
}

/** The `t` prop gives its namespace and prefix. Without it, those of a hook nearby do not count. */
function requestOf(trans: JSXElement, props: Map<string, Node>, sites: Site[]): Request {
  const t = props.get('t')
  const given = t && sites.find(({ name, node }) => name === 't' && node === bare(t))
  if (t && !given) throw new Left('Its t comes from elsewhere.', BY_HAND)
  if (given?.origin.doubt) throw given.origin.doubt
  const request: Request = {
    namespace: given?.origin.namespace,
    keyPrefix: given?.origin.keyPrefix,
    values: new Map(),
  }

  for (const object of objectsIn(trans)) addOptions(request, object)
  if (props.has('tOptions')) addOptions(request, props.get('tOptions')!)
  for (const name of ['ns', 'count', 'context', 'defaults']) {
    const node = props.get(name)
    if (node) addOption(request, name === 'defaults' ? 'defaultValue' : name, { node })
  }
  if (props.has('values')) addOptions(request, props.get('values')!)
  return request
}

/** Converts a `<Trans>`: to `rich(…)`, or to a plain call if its message has no tags. */
export function convertTrans(rewrite: Rewrite, site: Site, trans: JSXElement, sites: Site[]): void {
  const { source, editor, imports, app } = rewrite
  const { style } = editor
  const props = propsOf(trans)
  const request = requestOf(
    trans,
    props,
    sites.filter(({ node }) => contains(trans.openingElement, node)),
  )
  const implied = staticText(props.get('defaults')) ?? keyFromChildren(trans)
  const keys = props.has('i18nKey') ? fixedKeys(props.get('i18nKey')!) : implied ? [implied] : undefined
  if (!keys) throw new Left('Its key is known only at run time.', 'Pass what findMessage gives to rich.')
  const target = keys.map((key) => findTarget(app.catalog, key, request)).find(Boolean)
  if (!target) throw missingKey(app.catalog, keys.at(-1)!, request)

  const components = props.get('components')
  const tags = transTags(rewrite, target, trans, components && bare(components))
  const entries = [...messageValues(rewrite, target, request), ...tags]
  const message = rewrite.scope(site, target.namespace) + style.members(target.path)
  const first = [trans.openingElement.attributes[0], ...trans.children.map(bare)].find(
    (node) => node && node.type !== 'JSXText' && style.areApart(trans, node),
  )
  const values = entries.length ? style.list('{}', entries, trans, first) : []
  const text = tags.length
    ? code`${imports.use(`${app.packages.core}/react`, 'rich')}(${message}, ${values})`
    : code`${message}(${values})`

  // Among JSX an expression needs braces. Elsewhere, what was an element stays one.
  const isInJsx = /^JSX(Element|Fragment|Attribute)$/.test(source.parentOf(trans).type)
  const [open, close] = isInJsx ? ['{', '}'] : tags.length ? ['', ''] : ['<>{', '}</>']
  editor.replace(trans, [open, ...text], close)
}
