import type { ImportDeclaration, Node, VariableDeclarator } from 'oxc-parser'
import { namesFile } from '../../app-code/edit/module-paths.js'
import type { Site as AnySite } from '../site.js'
import type { I18nextApp } from './i18next-app.js'
import { cureFor } from './cures.js'
import type { Script } from '../../app-code/edit/script.js'
import { writtenName, staticText } from '../../app-code/edit/expressions.js'
import type { Receiver } from '../passing/receiver.js'
import { findHolders, GIVEN_PROPS, type Holder } from './find-holders.js'
import { readArguments, type Origin } from './read-hook.js'
import { readWrapper, type Wrapper } from './read-wrapper.js'
import { thisOwner } from '../props/read-props.js'

const PACKAGES = /^(react-|next-)?i18next$/

/** One use of i18next. */
export interface Site extends AnySite {
  origin: Origin
}

export interface Found {
  sites: Site[]
  /** The variables that hold something of i18next's. One that is made from another comes after it. */
  aliases: VariableDeclarator[]
  /** The calls of `useTranslation`. */
  hooks: Node[]
  imports: ImportDeclaration[]
  wrappers: Wrapper[]
  holders: Holder[]
}

/** The name for a member of a thing that is followed. */
function memberName(owner: string, member: string | undefined): string | undefined {
  if (owner === 'useTranslation()') return member === '0' ? 't' : member === '1' ? 'i18n' : member
  if (owner !== 'i18n' || !member) return undefined
  return member === 't' ? 't' : `i18n.${member}`
}

/** Follows all that a file imports from i18next, and each `t` that it is given, by scope, to each place where it is used. */
export function findSites(
  source: Script,
  app: Omit<I18nextApp, 'hasMovedKeys'>,
  receivers: Receiver[] = [],
): Found {
  const found: Found = { sites: [], aliases: [], hooks: [], imports: [], wrappers: [], holders: [] }
  const own = receivers.filter((receiver) => receiver.source === source)

  function followVariable(identifier: Node, name: string, origin: Origin): void {
    for (const use of source.usesOf(identifier)) follow(use, name, origin)
  }

  /** The variables of a declaration, with what each holds. Nothing, if one of them cannot be followed. */
  function bindingsOf(declarator: VariableDeclarator, name: string): [Node, string][] | undefined {
    const { id } = declarator
    const isExported = source.ancestorsOf(declarator)[1]!.type === 'ExportNamedDeclaration'
    let bindings: [Node, string | undefined][] = /^(t|i18n|useTranslation\(\))$/.test(name)
      ? [[id, name]]
      : []
    if (id.type === 'ArrayPattern') {
      bindings = id.elements.flatMap((item, at) => (item ? [[item, memberName(name, `${at}`)]] : []))
    } else if (id.type === 'ObjectPattern') {
      bindings = id.properties.map((item) => [item.value ?? item, memberName(name, writtenName(item))])
    }
    const isPlain = ([node, held]: [Node, string | undefined]): boolean =>
      node.type === 'Identifier' && !!held && source.syntax.variableOf(node)!.isConstant
    return !isExported && bindings.length && bindings.every(isPlain)
      ? (bindings as [Node, string][])
      : undefined
  }

  function isDependency(node: Node): boolean {
    const [list, call] = source.ancestorsOf(node)
    if (list?.type !== 'ArrayExpression' || call?.type !== 'CallExpression') return false
    return /^use[A-Z]/.test(writtenName(call.callee) ?? '') && call.arguments.indexOf(list) > 0
  }

  function follow(inner: Node, name: string, given: Origin): void {
    // The instance knows nothing of the hook's namespace and prefix.
    const origin =
      name === 'i18n' ? { ...given, namespace: undefined, keyPrefix: undefined, isLive: true } : given
    const node = source.wrapped(inner)
    const parent = source.parentOf(node)
    const add = (kind: Site['kind'], at: Node): void =>
      void found.sites.push({ name, kind, node: at, origin })
    const member =
      parent.type === 'MemberExpression' && parent.object === node && memberName(name, writtenName(parent))
    const bindings = parent.type === 'VariableDeclarator' && parent.init === node && bindingsOf(parent, name)

    if (parent.type === 'TSTypeQuery') found.sites.push({ name: 'TFunction', kind: 'other', node, origin })
    else if (member) follow(parent, member, origin)
    else if (bindings) {
      found.aliases.push(parent)
      for (const [identifier, held] of bindings) followVariable(identifier, held, origin)
    } else if (parent.type === 'CallExpression' && parent.callee === node) {
      if (name === 'getI18n') return follow(parent, 'i18n', origin)
      if (name !== 'useTranslation') return add('call', parent)
      found.hooks.push(parent)
      follow(parent, 'useTranslation()', {
        ...readArguments(source, parent, source.functionAround(parent)),
        hook: parent,
      })
    } else if (parent.type === 'JSXOpeningElement' && parent.name === node)
      add('element', source.parentOf(parent))
    else add(/^(t|i18n)$/.test(name) && isDependency(node) ? 'dependency' : 'other', inner)

    const typed = name === 'TFunction' && source.ancestorsOf(node)[2]
    if (typed && typed.type === 'Identifier' && !own.some(({ parameter }) => parameter?.node === typed))
      followVariable(typed, 't', { doubt: cureFor('a t parameter') })
  }

  /** What an import brings, if it is i18next's. */
  function importedName(from: string, name: string | undefined): string | undefined {
    if (from === 'i18next' && name === 'default') return 'i18n'
    if (from === 'i18next' && /^(changeLanguage|exists|dir|use|init)$/.test(name ?? '')) return `i18n.${name}`
    if (PACKAGES.test(from)) return name ?? 'import *'
    const isInstance = app.instances.some(
      (one) => one.name === name && namesFile(from, source.file, one.source.file, app.sources.root),
    )
    return isInstance ? 'i18n' : undefined
  }

  for (const declaration of source.imports) {
    for (const specifier of declaration.specifiers) {
      const name = importedName(declaration.source.value, writtenName(specifier))
      if (!name) continue
      if (!found.imports.includes(declaration)) found.imports.push(declaration)
      followVariable(specifier.local, name, {})
    }
  }

  found.wrappers = found.sites.flatMap(
    ({ name, node }) =>
      (name === 'withTranslation' && node.type === 'CallExpression' && readWrapper(app, source, node)) || [],
  )
  found.holders = findHolders(source, found.wrappers, own)
  for (const { component, origin, props } of found.holders) {
    for (const site of found.sites) {
      if (site.name === 'Trans' && thisOwner(source, site.node) === component) site.origin = { component }
    }
    for (const { name: prop, node, pattern } of props.reads) {
      const name = GIVEN_PROPS.get(prop)
      if (name && !pattern) follow(node, name, origin)
      else if (name && source.syntax.variableOf(node)?.isConstant)
        followVariable(node, name, { ...origin, pattern })
    }
  }
  for (const { parameter } of own)
    if (parameter) followVariable(parameter.node, 't', { parameter: parameter.name })

  // What names a package outside an import: `require`, `import()`, `export … from`, and a test's mock.
  for (const node of source.syntax.nodes) {
    if (node.type !== 'Literal' || !PACKAGES.test(staticText(node) ?? '')) continue
    const parent = source.parentOf(node)
    const callee = parent.type === 'CallExpression' ? writtenName(parent.callee) : undefined
    const isImport = callee === 'require' || /^(ImportExpression|Export\w+Declaration)$/.test(parent.type)
    const name = isImport ? 'import *' : /^(doM|m)ock$/.test(callee ?? '') && 'a mock'
    if (name) found.sites.push({ name, kind: 'other', node, origin: {} })
  }
  return found
}
