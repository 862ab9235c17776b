import type { CallExpression, JSXElement, Node, VariableDeclarator } from 'oxc-parser'
import { componentAround } from '../../app-code/components.js'
import { isFunction, writtenName } from '../../app-code/edit/expressions.js'
import type { Script } from '../../app-code/edit/script.js'
import type { App } from '../app/read-app.js'
import { Left } from '../left.js'
import { readProps, type Props } from '../props/read-props.js'
import type { Origin, Site } from '../site.js'
import { Follower, type Use } from './follow-uses.js'

/** All that one file does with react-intl. */
export interface Found {
  source: Script
  sites: Site[]
  /** The calls of `useIntl`, of `injectIntl`, and of `defineMessages` or `defineMessage`. */
  hooks: CallExpression[]
  wrappers: CallExpression[]
  definitions: { call: CallExpression; isTable: boolean }[]
  providers: JSXElement[]
  /** The components that read the prop `intl`. */
  holders: { component: Node; props: Props }[]
  /** The constants that hold `intl` or its members, and those that hold the library's exports. */
  aliases: VariableDeclarator[]
  libraryAliases: VariableDeclarator[]
}

/** What holds a name that does nothing at run time: a type, or a closing tag. */
const NO_USE = /^(TSTypeReference|TSInterfaceHeritage|TSQualifiedName|JSXClosingElement)$/

const UNTRACED = new Left(
  'This intl comes neither from useIntl nor from the props of a component.',
  'Pass lang in its place, and call the message on that.',
)

const INDIRECT = new Left(
  'This component is not imported from react-intl itself.',
  "If it is react-intl's, import it from there, and run migrate again.",
)

function siteOf(source: Script, { name = 'intl', node }: Use, origin: Origin): Site {
  const outer = source.wrapped(node)
  const [parent, grandparent] = source.ancestorsOf(outer) as [Node, Node]
  if (parent.type === 'CallExpression' && parent.callee === outer)
    return { name, kind: 'call', node: parent, origin }
  if (parent.type === 'JSXOpeningElement') return { name, kind: 'element', node: grandparent, origin }
  const isDependency =
    parent.type === 'ArrayExpression' &&
    grandparent.type === 'CallExpression' &&
    /^use[A-Z]/.test(writtenName(grandparent.callee) ?? '') &&
    grandparent.arguments[0] !== parent
  return { name, kind: isDependency ? 'dependency' : 'other', node, origin }
}

function findHolders(source: Script, app: App): Found['holders'] {
  const isComponent = (node: Node): boolean =>
    isFunction(node)
      ? !!node.body &&
        /\bintl\b/.test(source.textOf(node)) &&
        componentAround(source, node.body, app.plainlyCalled) === node
      : 'superClass' in node && !!node.superClass
  return (
    source.syntax.nodes
      .filter(isComponent)
      // The first parameter of a hook is not props, and may hold any intl.
      .filter((node) => !/^use[A-Z]/.test(nameOf(source, node) ?? ''))
      .map((component) => ({ component, props: readProps(source, component) }))
      .filter(({ props }) => props.reads.some(({ name }) => name === 'intl'))
  )
}

function nameOf(source: Script, component: Node): string | undefined {
  const holder = source.parentOf(component)
  const named = holder.type === 'VariableDeclarator' ? holder : component
  return 'id' in named ? writtenName(named.id ?? undefined) : undefined
}

/** Whether a call looks like one of `intl`'s, wherever its object came from. */
function looksLikeIntl(source: Script, { callee }: CallExpression): boolean {
  return writtenName(callee) === 'formatMessage' || /\bintl\??\.format[A-Z]\w*$/.test(source.textOf(callee))
}

export function findSites(source: Script, app: App): Found {
  const [library, intl] = [new Follower(source), new Follower(source)]
  const found: Found = {
    source,
    sites: [],
    hooks: [],
    wrappers: [],
    definitions: [],
    providers: [],
    holders: findHolders(source, app),
    aliases: intl.aliases,
    libraryAliases: library.aliases,
  }
  const add = (uses: Use[], origin: Origin): void =>
    void found.sites.push(...uses.map((use) => siteOf(source, use, origin)))

  for (const use of library.fromModule('react-intl')) {
    if (NO_USE.test(source.parentOf(use.node).type)) continue
    const site = siteOf(source, { ...use, name: use.name ?? 'react-intl' }, {})
    const { name, node } = site
    const call = site.kind === 'call' && node.type === 'CallExpression' ? node : undefined
    if (call && name === 'useIntl') found.hooks.push(call)
    else if (call && name === 'injectIntl') found.wrappers.push(call)
    else if (call && /^defineMessages?$/.test(name))
      found.definitions.push({ call, isTable: name.endsWith('s') })
    else if (node.type === 'JSXElement' && name === 'IntlProvider') found.providers.push(node)
    else found.sites.push(site)
  }
  for (const hook of found.hooks) add(intl.fromValue(hook), { hook })
  for (const { component, props } of found.holders) {
    for (const { node, pattern } of props.reads.filter(({ name }) => name === 'intl'))
      add(pattern ? intl.fromTarget(node) : intl.fromValue(node), { component, pattern })
  }

  const traced = new Set(found.sites.map(({ node }) => node))
  for (const node of source.all('JSXElement')) {
    if (traced.has(node) || source.textOf(node.openingElement.name) !== 'FormattedMessage') continue
    found.sites.push({ name: 'FormattedMessage', kind: 'element', node, origin: { doubt: INDIRECT } })
  }
  for (const node of source.all('CallExpression')) {
    if (traced.has(node) || !looksLikeIntl(source, node)) continue
    found.sites.push({ name: writtenName(node.callee)!, kind: 'call', node, origin: { doubt: UNTRACED } })
  }
  return found
}
