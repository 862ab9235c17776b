import type { Node } from 'oxc-parser'
import { rendersProvider } from '../../app-code/components.js'
import { convertCall } from './convert/convert-call.js'
import { convertInstance } from './convert/convert-instance.js'
import { convertTrans } from './convert/convert-trans.js'
import { removeAliases } from '../remove-aliases.js'
import type { Script } from '../../app-code/edit/script.js'
import type { ConvertedFile } from '../library.js'
import { Rewrite as AnyRewrite } from '../rewrite.js'
import { convertKeyType, convertSelector } from './convert/convert-key.js'
import type { I18nextApp, Rewrite } from './i18next-app.js'
import { updateDependencies } from '../update-dependencies.js'
import { cureFor } from './cures.js'
import type { Receiver } from '../passing/receiver.js'
import { convertParameter, convertPassing } from './convert/convert-passing.js'
import { finishProps } from './convert/finish-props.js'
import { findSites, type Found, type Site } from './find-sites.js'
import { Left } from '../left.js'

/** Uses that are listed if they stay, but are no call sites. */
const NO_CALL_SITE = /^(ParseKeys|SelectorKey|TFunction|WithTranslation|WithT|a mock|useTranslation\(\))$/

export interface Converted extends ConvertedFile {
  rewrite: Rewrite
  found: Found
  /** Whether its components no longer get `t` as a prop. */
  hasDroppedProps: boolean
}

function convert(rewrite: Rewrite, site: Site, sites: Site[], receivers: Receiver[]): void {
  const { source, editor } = rewrite
  const { name, kind, node, origin } = site
  const parent = source.parentOf(node)
  const receiver = receivers.find(({ passed }) => passed.some((one) => one.node === node))
  if (origin.doubt) throw origin.doubt
  if (name === 't' && kind === 'call' && node.type === 'CallExpression') convertCall(rewrite, site, node)
  else if (name === 'Trans' && node.type === 'JSXElement') convertTrans(rewrite, site, node, sites)
  else if (name === 't' && receiver) convertPassing(rewrite, site, receiver)
  else if (name === 'keyFromSelector' && node.type === 'CallExpression') convertSelector(rewrite, node)
  else if (name === 'ParseKeys' || name === 'SelectorKey') convertKeyType(rewrite, site)
  else if (name === 'useTranslation()' && parent.type === 'ExpressionStatement')
    editor.removeStatement(parent)
  else convertInstance(rewrite, site)
}

/** A component that called the hook and read nothing from it did so to render again after a switch. */
function keepSubscribed({ source, editor, hooks }: Rewrite, oldHooks: Node[]): void {
  for (const hook of oldHooks) {
    const owner = source.functionAround(hook)
    if (!owner || editor.keeps(hook) || rendersProvider(source, owner)) continue
    if (!hooks.subscribes(owner)) hooks.use(owner, ['useLang'])
  }
}

/** Makes the edits of one file, but for its imports. */
export function convertFile(source: Script, app: I18nextApp, receivers: Receiver[]): Converted {
  const found = findSites(source, app, receivers)
  const textCalls = found.sites.filter(({ name }) => name === 't').map(({ node }) => node)
  const rewrite = new AnyRewrite(source, app, textCalls)
  const { editor } = rewrite
  // The files that set i18next and the store up use the instance for that, and go on doing so.
  const setUp = found.sites.find(({ name }) => name === 'i18n.init' || name === 'i18n.use')
  const isWiring =
    !!setUp || source === app.store?.source || app.instances.some((one) => one.source === source)
  const isWire = ({ name, origin }: Site): boolean =>
    isWiring && !origin.hook && !origin.component && !/^(t|Trans|ParseKeys|withTranslation)$/.test(name)
  const sites = found.sites.filter((site) => site.kind !== 'dependency' && !isWire(site))

  const reasons = new Map<Site, Left>()
  for (const site of sites) {
    const reviewed = rewrite.reviews.length
    try {
      if (isWiring && site.name === 't' && !site.origin.hook && !site.origin.component)
        throw cureFor('t in the set-up')
      convert(rewrite, site, sites, receivers)
    } catch (error) {
      if (!(error instanceof Left)) throw error
      reasons.set(site, error)
      rewrite.reviews.length = reviewed
    }
  }
  updateDependencies(rewrite, found.sites)
  removeAliases(rewrite, found.aliases)
  for (const { parameter } of receivers.filter((one) => one.source === source)) {
    if (parameter) convertParameter(rewrite, parameter)
  }
  const hasDroppedProps = finishProps(rewrite, found)
  for (const site of sites.filter(({ node }) => found.wrappers.some(({ call }) => call === node))) {
    if (hasDroppedProps) reasons.delete(site)
    else reasons.set(site, cureFor('a wrapper in use'))
  }
  keepSubscribed(rewrite, found.hooks)
  rewrite.hooks.finish(found.hooks)

  // The `t` of a <Trans t={t}> goes with it.
  const left = [...reasons].filter(([{ node }]) => editor.keeps(node))
  const reviews: [Site, Left][] = setUp ? [[setUp, cureFor('the set-up', 'REVIEW')]] : []
  const notes = [...left, ...reviews].map(([{ node }, { code, key, message, fix }]) => ({
    node,
    code,
    key,
    message,
    fix,
  }))
  const isCallSite = ({ name }: Site): boolean => !NO_CALL_SITE.test(name)
  return {
    converted: sites.filter((site) => isCallSite(site) && !reasons.has(site)).length,
    left: left.filter(([site]) => isCallSite(site)).length,
    notes: [...notes, ...rewrite.reviews.filter(({ node }) => editor.keeps(node))],
    rewrite,
    found,
    hasDroppedProps,
  }
}
