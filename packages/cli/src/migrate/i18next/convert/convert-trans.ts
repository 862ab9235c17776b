import type { JSXElement, Node } from 'oxc-parser'
import { code } from '../../../app-code/edit/editor.js'
import { contains, staticText, bare } from '../../../app-code/edit/expressions.js'
import type { Site } from '../find-sites.js'
import { Left } from '../../left.js'
import { pathOf, type Target } from '../catalog.js'
import { fixedKeys } from './convert-call.js'
import { findTarget, missingKey } from './find-target.js'
import { messageValues } from './message-values.js'
import { addOption, addOptions, checkSettings, requestFrom, type Request } from './request.js'
import type { Rewrite } from '../i18next-app.js'
import { keyFromChildren, objectsIn } from './trans-children.js'
import { transTags } from './trans-tags.js'

const BY_HAND = 'Write rich(message, values).'
const ENTITY = /&(amp|lt|gt|apos|quot|nbsp|copy|reg|hellip|#x?[\dA-F]+);/
const QUOTED_MARKUP = /'<'?\/?(\d+|br|strong|i|p|\w+(?=\s+[\w-]+=))[\s/>]/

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
function requestOf({ app }: Rewrite, trans: JSXElement, props: Map<string, Node>, sites: Site[]): Request {
  const t = props.get('t')
  const given = t && sites.find(({ name, node }) => name === 't' && node === bare(t))
  if (t && !given) throw new Left('Its t comes from elsewhere.', BY_HAND)
  if (given?.origin.doubt) throw given.origin.doubt
  const request = { ...requestFrom(given?.origin ?? {}), isUnderProvider: true }

  for (const object of objectsIn(trans)) addOptions(request, object)
  if (props.has('tOptions')) addOptions(request, props.get('tOptions')!)
  for (const name of ['count', 'context', 'defaults']) {
    const node = props.get(name)
    if (node) addOption(request, name === 'defaults' ? 'defaultValue' : name, { node })
  }
  if (props.has('values')) addOptions(request, props.get('values')!)
  // <Trans> ignores an `ns` among its values and options.
  request.namespace = given?.origin.namespace
  if (props.has('ns')) addOption(request, 'ns', { node: props.get('ns')! })
  app.settings.check('Trans')
  checkSettings(app.settings, given?.origin ?? {}, request)
  return request
}

/** `<Trans>` reads its text as HTML, and `rich` reads only plain pairs of tags. */
function checkMarkup({ app }: Rewrite, target: Target): void {
  const texts = app.catalog.textsOf(target).join('\n')
  const about = { key: pathOf(target) }
  const entity = ENTITY.exec(texts)?.[0]
  if (entity) {
    const fix = 'Write the character itself in each catalog, and run migrate again.'
    throw new Left(`The message has ${entity}, which <Trans> may decode.`, fix, about)
  }
  if (app.catalog.hadTrait(target, 'unescapedValue')) {
    const fix = 'Write rich(message, values), and pass an element where the value has markup.'
    throw new Left('The message had a {{- value}}, whose tags <Trans> renders.', fix, about)
  }
  if (QUOTED_MARKUP.test(target.message.text)) {
    const fix = 'Write plain pairs of tags in each catalog, and run migrate again.'
    throw new Left('The message has markup that import kept as text.', fix, about)
  }
}

/** Converts a `<Trans>`: to `rich(…)`, or to a plain call if its message has no tags. */
export function convertTrans(rewrite: Rewrite, site: Site, trans: JSXElement, sites: Site[]): void {
  const { source, editor, imports, app } = rewrite
  const { style } = editor
  const props = propsOf(trans)
  const request = requestOf(
    rewrite,
    trans,
    props,
    sites.filter(({ node }) => contains(trans.openingElement, node)),
  )
  const implied = staticText(props.get('defaults')) ?? keyFromChildren(trans)
  const keys = props.has('i18nKey') ? fixedKeys(props.get('i18nKey')!) : implied ? [implied] : undefined
  if (!keys) throw new Left('Its key is known only at run time.', 'Pass what findMessage gives to rich.')
  const target = keys.map((key) => findTarget(app.catalog, key, request)).find(Boolean)
  if (!target) throw missingKey(app.catalog, keys.at(-1)!, request)
  checkMarkup(rewrite, target)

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
